import { expect, test } from 'vitest';
import { KEEP_NOTHING, stripLabel } from '../../../core/tree/strip.ts';

test.for([
  ['NP;*SBJ*', 'NP'],
  ['NP;{person}', 'NP'],
  ['NP-OB1;*', 'NP'],
  ['$;', '$;'],
  [';', ';'],
])('%s is stripped to %s, and is whole with its function tags', ([label, category]) => {
  expect(stripLabel(label)).toBe(category);
  expect(stripLabel(label, { ...KEEP_NOTHING, functionTags: true })).toBe(label);
});
