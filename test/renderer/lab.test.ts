import { expect, test } from 'vitest';
import { fromBrackets } from '../../core/tree/brackets.ts';
import { partialOutline } from '../../renderer/views/lab/partial-outline.ts';

test('the marks under unexpanded nodes do not shift the places of later nodes', () => {
  const { outline, ids } = partialOutline(fromBrackets('(S (NP) (VP (V go) (PP)))'), '?');
  expect(outline.map(({ text }) => text).join(' ')).toBe('S NP ? VP V go PP ?');
  expect(ids.map((id) => outline[id].text).join(' ')).toBe('S NP VP V go PP');
});
