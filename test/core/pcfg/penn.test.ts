import { describe, expect, test } from 'vitest';
import { Annotator } from '../../../core/pcfg/annotate.ts';
import { ruleFinder } from '../../../core/pcfg/occurrences.ts';
import { DEFAULT_TRAINING } from '../../../core/pcfg/treebank-grammar.ts';
import { TreebankParser } from '../../../core/pcfg/treebank-parser.ts';
import { fromBrackets } from '../../../core/tree/brackets.ts';
import { estimate, treebank, treesIn, wordsOf } from '../../reference/treebanks.ts';
import { needData } from '../../shared-data.ts';

const TEXT = `(ROOT (S (NP-SBJ (NP (NNP Kim) (POS 's)) (NN dog))
  (VP (VBZ is) (VP (VBG trying) (S (NP (-NONE- *)) (VP (TO to) (VP (VB think) (PP (IN of) (NP (DT this))) (NP (NN today))))))) (. .)))`;
const copies = (text, count) => treesIn(text.repeat(count));

test('labels take their marks', () => {
  const rules = new Annotator(DEFAULT_TRAINING).rulesUnder('ROOT', fromBrackets(TEXT));
  expect(rules.map(({ lhs }) => lhs).join(' ')).toBe(
    'NNP^NP POS^NP NP~base~poss^NP NN^NP NP^S VBZ~be^VP VBG^VP TO^VP VB^VP IN~of^PP^VP DT~u^NP NP~base^PP PP~of^VP ' +
      'NN~tmp^NP NP~base~tmp^VP @VP~inf~v^VP|VB|PP~of VP~inf~v^VP VP~to~v^S S~gap~to~v~u^VP VP~ing~v^VP VP~fin~v^S ' +
      '.^S @S~subj~v^ROOT|NP|VP~fin S~subj~v^ROOT ROOT',
  );
});

test('a treebank with Penn tags records its annotations', () => {
  const { training, categories } = estimate(copies(TEXT, 100).values());
  expect(training.annotations).toBe(true);
  expect(categories).toContainEqual({ name: 'VP~fin~v^S', label: 'VP' });
});

test.each([
  ['other tags', copies('(ROOT (IP (NP (NN a)) (VP (VV b) (NP (NR c)))))', 100), {}],
  ['few trees', copies(TEXT, 99), {}],
  ['the plain model', copies(TEXT, 100), { model: 'plain' }],
])('nothing is annotated with %s', (_, trees, training) => {
  expect(estimate(trees, training)).toEqual(estimate(trees, { ...training, annotations: undefined }));
});

test('a rare phrase drops its parent', () => {
  const names = estimate([...copies(TEXT, 100), ...treesIn('(ROOT (NP (NN dog)))')]).rules.map(
    ({ lhs }) => lhs,
  );
  expect(names).toContain('NP~base');
  expect(names).not.toContain('NP~base^ROOT');
});

test('a given tag holds over a word of a class that it was never seen with', () => {
  const parser = new TreebankParser(estimate(copies('(ROOT (S (NP (NN it)) (VP (VBZ is))))', 100)));
  const { parses } = parser.parse({ tokens: ['it', 'runs'], tags: ['NN', 'VBZ'] }, { best: 1 });
  expect(parses[0].tree).toBe('(ROOT (S (NP (NN it)) (VP (VBZ runs))))');
});

describe.each([
  [2, 2],
  [1, 0],
  [3, 3],
])('on GUM with vertical %i and horizontal %i', (vertical, horizontal) => {
  test('each tree has one derivation, which explain and the rule finder both find', (context) => {
    needData(context);
    const all = treebank('gum/dev');
    const trees = all.slice(0, 1000);
    const grammar = estimate(trees, { vertical, horizontal });
    const parser = new TreebankParser(grammar);
    const sentences = all
      .slice(1000)
      .map(wordsOf)
      .filter(({ tokens }) => tokens.length > 5 && tokens.length < 12);
    for (const sentence of sentences.slice(0, 8)) {
      const { parses } = parser.parse(sentence, { best: 30, bestOnly: true });
      expect(new Set(parses.map(({ tree }) => tree)).size).toBe(30);
      for (const { tree, logProb } of parses) {
        const uses = parser.explain(fromBrackets(tree));
        expect(uses.reduce((sum, use) => sum + (use.logProb ?? NaN), 0)).toBeCloseTo(logProb, 6);
      }
    }
    const rule = grammar.rules.find(({ lhs, count }) => lhs.startsWith('@VP') && count > 2);
    expect(trees.flatMap(ruleFinder(grammar, rule))).toHaveLength(rule.count);
  });
});
