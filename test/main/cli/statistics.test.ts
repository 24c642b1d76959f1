import { expect, test } from 'vitest';
import { HIGH, LOW, sandbox } from './sandbox.ts';

const { write, records } = sandbox();
write('toy.mrg', `${LOW}\n${HIGH}\n`);

test('frequencies lists the rules of a path', () => {
  expect(records('frequencies toy.mrg --of rules --top 1')).toEqual([
    { rank: 1, count: 6, probability: 6 / 7, sentences: 2, lhs: 'NP', rhs: ['NN'] },
  ]);
});

test('contrast tells a treebank file from a grammar file', () => {
  write('toy.pcfg', "NP -> NN [1.0]\nNN -> 'cats' [1.0]\n");
  const [row] = records('contrast toy.mrg toy.pcfg --by category --category NP');
  expect(row).toMatchObject({ countA: 7, countB: null, klAB: 'Infinity' });
  expect(row.klBA).toBeCloseTo(Math.log2(8 / 6.5), 10);
});
