/** Wherever two texts meet, `é` as one character and as `e` with a combining accent are the same. */
import { expect, test } from 'vitest';
import { compareTrees } from '../../core/evaluation/difference.ts';
import { evalb, readEvalbParams } from '../../core/evaluation/evalb.ts';
import { scoreSentence } from '../../core/evaluation/parseval.ts';
import { createParser } from '../../core/grammar/grammar.ts';
import { weightsFromTrees } from '../../core/grammar/weights.ts';
import { Forms } from '../../core/latent/emissions.ts';
import { readTreebank } from '../../core/latent/skeleton.ts';
import { readLattice } from '../../core/lattice/read.ts';
import { estimateGrammar } from '../../core/pcfg/estimate.ts';
import { DEFAULT_TRAINING } from '../../core/pcfg/treebank-grammar.ts';
import { buildBlock } from '../../core/query/block.ts';
import { compilePattern, countMatches } from '../../core/query/pattern.ts';
import { Preprocessor } from '../../core/tdl/repp.ts';
import { STRATEGIES, trace } from '../../core/trace/trace.ts';
import { fromBrackets } from '../../core/tree/brackets.ts';
import { readHeadTable } from '../../core/tree/head-table.ts';
import { labelsWithoutRule, lexicalize } from '../../core/tree/heads.ts';
import { openGrammar } from '../../main/files/grammar-formats.ts';

const TREE = '(Énoncé (Nóm Émile) (Prédicat (V boit) (Nóm café)))';
const GRAMMAR = `Énoncé -> Nóm Prédicat [1]\nPrédicat -> V Nóm [1]\nV -> 'boit' [1]\nNóm -> 'Émile' [0.25] | 'café' [0.75]`;
const HEADS = 'Énoncé left Prédicat\nPrédicat left Nóm';
const inForm = (form) => (text) => text.normalize(form);
const [composed, decomposed] = [inForm('NFC'), inForm('NFD')];

function eitherWay(name, check) {
  test(name, () => {
    check(composed, decomposed);
    check(decomposed, composed);
  });
}

const count = (pattern, tree) =>
  countMatches(compilePattern(pattern), buildBlock([fromBrackets(tree)]), readHeadTable(HEADS));

eitherWay('a Tregex pattern finds labels and words', (one, other) => {
  const expected = {
    'Nóm < café': 1,
    '@Nóm !< Émile|thé': 1,
    '/^caf[à-é]$/': 1,
    '/^.{4}$/ > Nóm': 1,
    '/^cafe/': 0,
    'Prédicat <# Nóm': 1,
    'Énoncé <+(Prédicat) V': 1,
  };
  for (const [pattern, matches] of Object.entries(expected))
    expect(count(one(pattern), other(TREE)), pattern).toBe(matches);
  const mixed = `(S (A ${one('é')}) (B ${other('é')}))`;
  for (const pattern of ['S < (A < __=a) < (B < ~a)', 'S < (A < /(.+)/#1%x) < (B < /(.+)/#1%x)', 'A < /^é$/'])
    expect(count(one(pattern), mixed), pattern).toBe(1);
});

test('a regular expression that names a combining accent finds where it is written so', () => {
  for (const pattern of ['/\\p{M}/', '/e\\u0301/', '/(\\x{301})/#1%x'])
    expect([composed, decomposed].map((form) => count(pattern, form('(N café)')))).toEqual([0, 1]);
});

test("a fault's column counts the characters as typed", () => {
  expect(() => compilePattern(decomposed('/éé)/'))).toThrow('line 1:6');
});

eitherWay('a head table applies', (one, other) => {
  const [tree, table] = [fromBrackets(one(TREE)), readHeadTable(other(HEADS))];
  expect(lexicalize(tree, table).headWord).toBe(one('café'));
  expect(labelsWithoutRule(tree, table)).toEqual([]);
});

eitherWay('a parse agrees with its gold tree', (one, other) => {
  const [gold, parse] = [fromBrackets(one(TREE)), fromBrackets(other(TREE))];
  expect(scoreSentence(gold, parse)).toMatchObject({ matched: 2, gold: 2, correctTags: 3 });
  expect(compareTrees(gold, parse).same).toBe(true);
  const { sentences } = evalb([gold], [parse], readEvalbParams(other('DELETE_LABEL Énoncé')));
  expect(sentences[0]).toMatchObject({ status: 'valid', matched: 1, gold: 1, correctTags: 3 });
});

eitherWay('a written grammar knows the words of trees, traces, tags and lattices', (one, other) => {
  const { grammar } = openGrammar({ kind: 'cfg', text: one(GRAMMAR) });
  const [parser, tree] = [createParser(grammar), fromBrackets(other(TREE))];
  const [tokens, tags] = ['Émile boit café', 'Nóm V Nóm'].map((text) => other(text).split(' '));
  expect(
    parser.explain(tree).reduce((product, use) => product * Math.exp(use.logProb ?? NaN), 1),
  ).toBeCloseTo(3 / 16);
  const { productions } = weightsFromTrees(grammar, [tree], { smoothing: 0 }).cfg;
  expect(productions.map(({ probability }) => probability)).toEqual([1, 1, 1, 0.5, 0.5]);
  for (const strategy of STRATEGIES)
    expect(trace(grammar, tokens, strategy)).toEqual(trace(grammar, tokens.map(composed), strategy));
  expect(parser.parse({ tokens, tags }, { best: 1 }).count).toBe('1');
  const lattice = readLattice(`${other('Émile')} boit (${one('café')} | ${other('café')} | _)`);
  expect(parser.parse({ tokens: [], lattice }, { best: 1 }).count).toBe('2');
});

eitherWay('a REPP rule applies', (one, other) => {
  const tokens = new Preprocessor(undefined, 'a.rpp', one('!é(s)\té \\1')).tokenize(other('cafés'));
  expect(tokens).toEqual(['café', 's']);
});

eitherWay('a treebank grammar knows its words and tags', (one, other) => {
  const [trees, training] = [[fromBrackets(one(TREE))], { ...DEFAULT_TRAINING, model: 'plain' }];
  const parser = createParser(estimateGrammar(trees, training));
  const [tokens, tags] = ['Émile boit café', 'Nóm V Nóm'].map((text) => other(text).split(' '));
  expect(parser.parse({ tokens }, { best: 1 }).logProb).toBeCloseTo(Math.log(1 / 4));
  expect(parser.parse({ tokens, tags }, { best: 1 }).logProb).toBeCloseTo(0);
  const { skeleton } = readTreebank(trees, training);
  const entry = skeleton.entryWords.indexOf(one('café'));
  expect(new Forms(skeleton).find(skeleton.entryTags[entry], other('café'))).toMatchObject({ entry: 2 });
});
