import { beforeEach, expect, test } from 'vitest';
import { scoreSentence, summarize } from '../../../core/evaluation/parseval.ts';
import { createParser } from '../../../core/grammar/grammar.ts';
import { fromBrackets } from '../../../core/tree/brackets.ts';
import { scalarCky } from '../../reference/scalar-cky.ts';
import { answers, estimate, taggedOf, treebank, wordsOf } from '../../reference/treebanks.ts';
import { needData } from '../../shared-data.ts';

let train, dev, plain;
beforeEach((context) => {
  needData(context);
  train ??= treebank('gum/train');
  dev ??= treebank('gum/dev');
  plain ??= estimate(train, { model: 'plain' });
});

test("plain has exactly NLTK's 7,728 phrasal rules on GUM", () => {
  const ours = plain.rules
    .filter((rule) => !rule.lexical)
    .map((r) => [r.lhs, r.rhs.join(' '), r.count, r.probability]);
  const theirs = answers('train.rules.tsv').map(([lhs, rhs, count, p]) => [
    lhs,
    rhs,
    Number(count),
    Number(p),
  ]);
  expect(ours).toHaveLength(7728);
  expect(ours.map(String).sort()).toEqual(theirs.map(String).sort());
});

test("best scores equal those of Johnson's CKY on all GUM dev sentences of up to 40 tags", () => {
  const parser = createParser(plain);
  for (const [id, , best] of answers('dev.viterbi.tsv')) {
    const { parses } = parser.parse(taggedOf(dev[id - 1]), { best: 1, bestOnly: true });
    expect(parses[0].logProb, `sentence ${id}`).toBeCloseTo(Number(best), 4);
  }
});

test('sentence probabilities and exact counts equal the reference on GUM dev', () => {
  const parser = createParser(plain);
  for (const [id, , , logProb, count] of answers('dev.ambiguity.tsv')) {
    const analysis = parser.parse(taggedOf(dev[id - 1]), { best: 1, exactCount: true });
    expect(analysis.count, `sentence ${id}`).toBe(count);
    expect(analysis.logProb).toBeCloseTo(Number(logProb), 6);
    expect(Number(parser.parse(taggedOf(dev[id - 1]), { best: 1 }).count) / Number(count)).toBeCloseTo(1, 8);
  }
});

test('markov reaches F1 80.5 from words on GUM dev sentences of up to 40 words', () => {
  const parser = createParser(estimate(train));
  const scores = dev
    .filter((gold) => wordsOf(gold).tokens.length <= 40)
    .map((gold) => {
      const [best] = parser.parse(wordsOf(gold), { best: 1, bestOnly: true }).parses;
      return scoreSentence(gold, best ? fromBrackets(best.tree) : null);
    });
  expect(summarize(scores).f1).toBeGreaterThan(80.5);
}, 300_000);

test('on CRAFT, best scores equal those of the scalar reference, and a 376-token sentence parses', () => {
  const trees = [...treebank('craft/train'), ...treebank('craft/dev')];
  const grammar = estimate(trees, { model: 'plain' });
  const parser = createParser(grammar);
  const reference = scalarCky(grammar);
  const sentences = trees.map(taggedOf);
  for (const sentence of sentences.slice(0, 60)) {
    const { parses } = parser.parse(sentence, { best: 1, bestOnly: true });
    expect(parses[0].logProb).toBeCloseTo(reference(sentence.tags), 4);
  }
  const index = sentences.findIndex(({ tokens }) => tokens.length === 376);
  const [best] = parser.parse(sentences[index], { best: 1, bestOnly: true }).parses;
  const gold = parser.explain(trees[index], true).reduce((sum, use) => sum + use.logProb, 0);
  expect(wordsOf(fromBrackets(best.tree))).toEqual(wordsOf(trees[index]));
  expect(best.logProb).toBeGreaterThanOrEqual(gold);
}, 300_000);
