import { expect, test } from 'vitest';
import { LexicalizedModel } from '../../../core/lexicalized/model.ts';
import { phrasesOf } from '../../../core/lexicalized/phrases.ts';
import { STEPS, visitSteps } from '../../../core/lexicalized/steps.ts';
import { loadTables } from '../../../core/lexicalized/tables.ts';
import { fromBrackets } from '../../../core/tree/brackets.ts';
import { treesIn } from '../../reference/treebanks.ts';
import { MEALS, parserOf, scoreOf, sentence, train } from './toy.ts';

const meals = train(MEALS);
const model = new LexicalizedModel(meals);
const NOVEL = '(S (NP (DT the) (NN Ferrets)) (VP (VB sleep) (NP (NN dogs)) (PP (IN of) (NP (NN men)))))';
const sum = (numbers) => numbers.reduce((a, b) => a + b, 0);

test('every distribution sums to one, in contexts seen and unseen', () => {
  const tables = loadTables(meals);
  const { inventory, vocabulary } = tables;
  const checked = new Set();
  for (const tree of treesIn(MEALS + NOVEL)) {
    const phrases = phrasesOf(tree, meals.training.keep, inventory.heads);
    visitSteps(phrases, inventory, vocabulary, (_, step, __, given) => {
      const outcomes = /word/i.test(step) ? vocabulary.words : tables.weights.inventory.kinds;
      expect(sum(outcomes.map((_, outcome) => tables[step].probability(outcome, given)))).toBeCloseTo(1, 12);
      checked.add(step);
    });
  }
  expect([...checked]).toEqual(expect.arrayContaining([...STEPS]));
});

test('a two-word treebank gives the probabilities worked out on paper', () => {
  const grammar = train('(S (N dogs) (V bark)) (S (N cats) (V bark))'.repeat(2), { heads: 'S right V' });
  // Four words with the class of rare ones. The widest level lends one observation for each distinct outcome, and
  // the three narrower ones five. All other decisions have only ever had one outcome, but for the left modifiers.
  const narrow = (levels, count, total, distinct, wider) =>
    levels === 0
      ? wider
      : narrow(levels - 1, count, total, distinct, (count + 5 * distinct * wider) / (total + 5 * distinct));
  const bark = narrow(3, 4, 4, 1, (4 + 1 / 4) / (4 + 1));
  const dogs = narrow(3, 2, 4, 2, (2 + 2 / 4) / (4 + 2));
  // N and STOP have a half each at the widest level, and the four narrower ones tell them apart.
  const modifier = narrow(4, 4, 4, 1, 1 / 2);
  const [best] = parserOf(grammar).parse({ ...sentence('dogs bark'), tags: ['N', 'V'] }, { best: 1 }).parses;
  expect(best.tree).toBe('(S (N dogs) (V bark))');
  expect(best.logProb).toBeCloseTo(Math.log(bark * dogs * modifier ** 2), 12);
});

test('beliefs give each node its rule in preorder, with the head child as subscript', () => {
  const beliefs = model.beliefs(fromBrackets('(S (NP-SBJ (DT the) (NN men)) (VP (VB sleep)))'));
  expect(beliefs.map(({ node, rule, start, end }) => [node, rule, start, end])).toEqual([
    [0, 'S(sleep) →₂ NP(men) VP(sleep)', 0, 3],
    [1, 'NP(men) →₂ DT(the) NN(men)', 0, 2],
    [2, 'DT(the) → the', 0, 1],
    [3, 'NN(men) → men', 1, 2],
    [4, 'VP(sleep) →₁ VB(sleep)', 2, 3],
    [5, 'VB(sleep) → sleep', 2, 3],
  ]);
  const frame = beliefs[4].decisions.find(({ step }) => step === 'right frame');
  expect(frame.outcome).toBe('{}');
  expect(frame.levels.map(({ context, count, total }) => [context, count, total])).toEqual([
    ['VP, head VB, VB, sleep', 2, 2],
    ['VP, head VB, VB', 2, 8],
    ['VP, head VB', 2, 8],
  ]);
});

test('the levels shown mix to each decision, and the decisions multiply to the tree', () => {
  const tree = fromBrackets(NOVEL);
  const beliefs = model.beliefs(tree);
  for (const { probability, levels } of beliefs.flatMap(({ decisions }) => decisions)) {
    expect(sum(levels.map(({ weight }) => weight))).toBeCloseTo(1, 12);
    expect(sum(levels.map(({ count, total, weight }) => weight && (weight * count) / total))).toBeCloseTo(
      probability,
      12,
    );
  }
  const logProb = sum(beliefs.map(({ probability }) => Math.log(probability)));
  expect(logProb).toBeGreaterThan(-Infinity);
  expect(logProb).toBeCloseTo(scoreOf(model, tree), 10);
});

test('beliefs skip empty elements but keep the numbering of the tree as given', () => {
  const beliefs = model.beliefs(fromBrackets('(S (NP (NN men)) (VP (ADVP (-NONE- *T*)) (VB sleep)))'));
  expect(beliefs.map(({ node, label }) => `${node} ${label}`)).toEqual([
    '0 S',
    '1 NP',
    '2 NN',
    '3 VP',
    '6 VB',
  ]);
});

test('a tree with a label that training never met is impossible, and parsing goes on as before', () => {
  const parser = parserOf(meals);
  expect(scoreOf(parser, fromBrackets('(S (XP (NN men)) (VP (ZZ sleep)))'))).toBe(-Infinity);
  expect(parser.parse(sentence('men sleep'), { best: 3 })).toEqual(
    parserOf(meals).parse(sentence('men sleep'), { best: 3 }),
  );
});

test("a word's dependents are counted whatever its case, likeliest first", () => {
  const rows = model.dependents('Eat');
  expect(rows[0]).toEqual({
    word: 'men',
    tag: 'NN',
    side: 'left',
    label: 'NP',
    parent: 'S',
    count: 6,
    probability: 6 / 14,
  });
  expect(rows.map(({ word, count }) => `${word} ${count}`)).toEqual([
    'men 6',
    'pizza 4',
    'with 2',
    'cheese 2',
  ]);
  expect(model.dependents('unheard')).toEqual([]);
});

test('the head table decides what depends on what', () => {
  const nouns = new LexicalizedModel(train(MEALS, { heads: 'S left NP\n* right' }));
  expect(nouns.dependents('men').map(({ word }) => word)).toContain('sleep');
  expect(nouns.dependents('sleep')).toEqual([]);
});

test('function tags tell complements from adjuncts, in any language', () => {
  const tree = '(Satz (NG-SB (N Hunde)) (V bellen) (AG-MO (A laut)))';
  const german = new LexicalizedModel(train(tree, { heads: 'Satz left V' }));
  const frames = german.beliefs(fromBrackets(tree))[0].decisions.filter(({ step }) => step.endsWith('frame'));
  expect(frames.map(({ outcome }) => outcome)).toEqual(['{NG}', '{}']);
});

test('weights of another kind are refused with advice', () => {
  expect(() => new LexicalizedModel({ ...meals, weights: undefined })).toThrow(/estimate it again/);
});
