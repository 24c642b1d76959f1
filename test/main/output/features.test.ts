import { expect, test } from 'vitest';
import { structureLines } from '../../../main/output/features.ts';

test('only a bracket that is too long is broken, and never inside an atom or a term', () => {
  const long = `WORD='a, [b${'c'.repeat(60)}'`;
  expect(structureLines('S[A=[B=1, C=2]]')).toEqual(['S[A=[B=1, C=2]]']);
  expect(structureLines(`S[A=[B=1, C=2], SEM=<see(x, y)>, ${long}]`)).toEqual([
    'S[',
    '  A=[B=1, C=2],',
    '  SEM=<see(x, y)>,',
    `  ${long}]`,
  ]);
});
