import fc from 'fast-check';
import { expect, test } from 'vitest';
import { packWeights, unpackWeights } from '../../../core/pcfg/weights.ts';
import {
  bracketsOf,
  buildBlock,
  headWordOf,
  positionsOf,
  spanOf,
  wordsOf,
} from '../../../core/query/block.ts';
import { compilePattern, matchesIn } from '../../../core/query/pattern.ts';
import { proposePattern } from '../../../core/query/propose.ts';
import { compileWords, wordMatchesIn } from '../../../core/query/words.ts';
import { fromBrackets, toBrackets } from '../../../core/tree/brackets.ts';
import { HEAD_PRESETS } from '../../../core/tree/head-presets.ts';
import { readHeadTable } from '../../../core/tree/head-table.ts';
import { lexicalize } from '../../../core/tree/heads.ts';
import { randomTrees } from '../../reference/random-patterns.ts';

const heads = readHeadTable(HEAD_PRESETS.collins);
const tag = (label, word, position) => ({ label, children: [word], position });

const ENGLISH = fromBrackets(
  "(S (NP-SBJ-1 (DT The) (NN cat)) (VP (VBZ 's) (NP (-NONE- *-1)) (-LRB- -LRB-) (VBN fed)))",
);
const GERMAN = {
  label: 'S',
  children: [
    { label: 'VP', children: [tag('PROAV', 'Darüber', 0), tag('VVPP', 'nachgedacht', 2)] },
    tag('VMFIN', 'muß', 1),
    { label: 'CODE', children: ['<P_1>'], silent: true },
  ],
};
const block = unpackWeights(packWeights(buildBlock([ENGLISH, GERMAN])));

test('a stored block gives back its trees and their head words', () => {
  fc.assert(
    fc.property(fc.array(randomTrees, { maxLength: 3 }), (trees) => {
      const stored = unpackWeights(packWeights(buildBlock(trees)));
      expect(trees.map((_, at) => bracketsOf(stored, at, 0))).toEqual(trees.map(toBrackets));
      expect(trees.map((_, at) => headWordOf(stored, at, 0, heads))).toEqual(
        trees.map((tree) => lexicalize(tree, heads).headWord),
      );
    }),
  );
});

test('empty elements and remarks are no tokens, and crossing words keep their order', () => {
  expect(wordsOf(block, 0)).toEqual(['The', 'cat', "'s", '-LRB-', 'fed']);
  expect(spanOf(block, 0, 6)).toEqual({ start: 2, end: 5 });
  expect(spanOf(block, 0, 9)).toEqual({ start: 3, end: 3 });
  expect(wordsOf(block, 1)).toEqual(['Darüber', 'muß', 'nachgedacht']);
  expect(positionsOf(block, 1, 1)).toEqual([0, 2]);
});

test.for([
  ['the  CAT', [[0, 0, 2]]],
  ['’s ( fed', [[0, 2, 5]]],
  ['DARU\u0308BER MUSS', [[1, 0, 2]]],
  ['Darüber nachgedacht', []],
  ['fed Darüber', []],
  ['*-1', []],
  ['NN', []],
])('the words %s are found by their order in the sentence', ([text, spans]) => {
  expect(
    [...wordMatchesIn(compileWords(text), block)].map(({ tree, start, end }) => [tree, start, end]),
  ).toEqual(spans);
});

test.for([
  [1, '/^NP-SBJ-\\d+$/ <... { DT ; NN }'],
  [2, 'DT < The'],
  [6, 'VP <... { VBZ ; (NP <: -NONE-) ; -LRB- ; VBN }'],
  [8, "/^'s$/"],
  [10, '-NONE- < /^\\*-\\d+$/'],
])('node %i proposes %s', ([node, pattern]) => {
  expect(proposePattern(ENGLISH, node)).toBe(pattern);
});

test('a proposal matches its own node, whatever the labels and words hold', () => {
  const text = fc.string({
    unit: fc.constantFrom(...'aZé猫😀1-=_*/\\|$^.,;:{}()[]<>!@#%&?~+\'" \n\u00a0'),
    maxLength: 4,
  });
  const tags = fc.array(fc.record({ label: text, children: fc.tuple(text) }), { minLength: 1, maxLength: 3 });
  fc.assert(
    fc.property(fc.record({ label: text, children: tags }), (tree) => {
      for (let node = 0; node <= 2 * tree.children.length; node++) {
        const found = [...matchesIn(compilePattern(proposePattern(tree, node)), buildBlock([tree]), heads)];
        expect(found.map((match) => match.node)).toContain(node);
      }
    }),
    { numRuns: 150 },
  );
});
