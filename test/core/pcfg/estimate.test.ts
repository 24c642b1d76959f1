import { describe, expect, test } from 'vitest';
import { createParser } from '../../../core/grammar/grammar.ts';
import { readTreebankGrammar, writeTreebankGrammar } from '../../../core/pcfg/grammar-file.ts';
import { ruleFinder } from '../../../core/pcfg/occurrences.ts';
import { fromBrackets } from '../../../core/tree/brackets.ts';
import { KEEP_NOTHING } from '../../../core/tree/strip.ts';
import { estimate, treesIn } from '../../reference/treebanks.ts';

const TREES = treesIn(`
  ( (S (NP-SBJ-1 (DT the) (JJ old) (JJ grey) (NN cat)) (VP (VBD tried) (S (NP (-NONE- *-1)) (VP (VBG walking))))) )
  ( (S (NP-SBJ (PRP$ her) (NN dog)) (VP (VBD barked) (ADVP (RB loudly))) ('' '')) )
  ( (S (NP-SBJ (NP (DT the) (NN dog))) (VP (VBD stopped) (NP (NNP Ada)))) )`);

const phrasal = ({ rules }) =>
  Object.fromEntries(
    rules.filter((r) => !r.lexical).map((r) => [`${r.lhs} → ${r.rhs.join(' ')}`, r.probability]),
  );
const bestTree = (grammar, text) =>
  createParser(grammar).parse({ tokens: text.split(' ') }, { best: 1 }).parses[0].tree;

test('plain is relative frequency over stripped trees, with unary rules kept', () => {
  expect(phrasal(estimate(TREES, { model: 'plain' }))).toMatchObject({
    'ROOT → S': 1,
    'S → NP VP': 2 / 4,
    'S → VP': 1 / 4,
    'NP → NP': 1 / 5,
  });
});

test('each switch keeps its own part of the annotation', () => {
  const rules = (keep) => phrasal(estimate(TREES, { model: 'plain', keep: { ...KEEP_NOTHING, ...keep } }));
  expect(rules({ functionTags: true })['S → NP-SBJ VP']).toBe(2 / 4);
  expect(rules({ indices: true })['S → NP-1 VP']).toBe(1 / 4);
  expect(rules({ emptyElements: true })['NP → -NONE-']).toBe(1 / 6);
});

test('markov annotates parents and remembers as many sisters as asked', () => {
  expect(phrasal(estimate(TREES, { vertical: 2, horizontal: 1 }))).toMatchObject({
    'NP^S → @NP^S|JJ NN^NP': 1 / 3,
    '@NP^S|JJ → @NP^S|JJ JJ^NP': 1 / 2,
  });
  expect(phrasal(estimate(TREES, { vertical: 1, horizontal: 2 }))['@NP|JJ|JJ → @NP|DT|JJ JJ']).toBe(1);
});

test('markov parses a longer rule than it saw, into a tree without its annotations', () => {
  expect(bestTree(estimate(TREES, { horizontal: 1 }), 'the old old grey dog barked loudly')).toBe(
    '(ROOT (S (NP (DT the) (JJ old) (JJ old) (JJ grey) (NN dog)) (VP (VBD barked) (ADVP (RB loudly)))))',
  );
});

describe.each(['plain', 'markov'])('%s', (model) => {
  test('tags unknown words by their suffix and shape', () => {
    expect(bestTree(estimate(TREES, { model }), 'the dog jumped proudly')).toContain(
      '(VBD jumped) (ADVP (RB proudly))',
    );
    expect(bestTree(estimate(TREES, { model }), 'the dog jumped Byron')).toContain('(NNP Byron)');
  });

  test('trains on words without tags and on roots that differ', () => {
    const texts = ['(S (NP Ada Byron) (VP wrote))', '(NP (N tea) and (N cake))'];
    const grammar = estimate(treesIn(texts.join('\n')), { model });
    expect([bestTree(grammar, 'Ada Byron wrote'), bestTree(grammar, 'tea and cake')]).toEqual(texts);
  });

  test('keeps labels apart that look like annotations', () => {
    const text = '(S (A^B (X x) (X x) (X x)) (B (A (Y y) (Y y))) (@A z))';
    expect(bestTree(estimate(treesIn(text), { model }), 'x x x y y z')).toBe(text);
  });

  test("explains a parse by rules that multiply to the parse's probability", () => {
    const parser = createParser(estimate(TREES, { model }));
    for (const tags of [undefined, ['DT', 'NN', 'VBD', 'VBG']]) {
      const [{ tree, logProb }] = parser.parse(
        { tokens: 'the fox tried running'.split(' '), tags },
        { best: 1 },
      ).parses;
      const uses = parser.explain(fromBrackets(tree), tags !== undefined);
      expect(uses.reduce((sum, use) => sum + use.logProb, 0)).toBeCloseTo(logProb, 10);
    }
  });

  test('finds each rule in the treebank as often as it was counted', () => {
    const grammar = estimate(TREES, { model });
    for (const rule of grammar.rules)
      expect(TREES.flatMap(ruleFinder(grammar, rule))).toHaveLength(rule.count);
  });

  test('survives export and import unchanged', () => {
    const grammar = estimate(TREES, { model });
    expect(readTreebankGrammar(writeTreebankGrammar(grammar), 'g')).toEqual(grammar);
  });
});

test.each([
  ['cut short', (text) => text.slice(0, text.lastIndexOf('{')), /^g:1: the header announces \d+ rules/],
  ['cut in a line', (text) => text.slice(0, -9), /^g:\d+: this line is not a JSON object/],
  ['of a newer release', (text) => text.replace('"version":1', '"version":99'), /^g:1: .*newer release/],
  [
    'with a probability of 2',
    (text) => text.replace('"probability":1', '"probability":2'),
    /^g:\d+: .*"probability"/,
  ],
  ['with an unknown category', (text) => text.replace('"lhs":"ROOT"', '"lhs":"Q"'), /Q is not declared/],
])('a grammar file %s is refused with its line', (_name, damage, message) => {
  expect(() => readTreebankGrammar(damage(writeTreebankGrammar(estimate(TREES))), 'g')).toThrow(message);
});
