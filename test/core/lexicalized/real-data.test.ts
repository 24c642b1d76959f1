import { beforeEach, expect, test } from 'vitest';
import { scoreSentence, summarize } from '../../../core/evaluation/parseval.ts';
import { createParser } from '../../../core/grammar/grammar.ts';
import { fromBrackets } from '../../../core/tree/brackets.ts';
import { estimate, treebank, wordsOf } from '../../reference/treebanks.ts';
import { needData } from '../../shared-data.ts';
import { scoreOf, train } from './toy.ts';

let trees, dev, parser;
beforeEach((context) => {
  needData(context);
  trees ??= treebank('gum/train').filter((_, at) => at % 40 === 0);
  dev ??= treebank('gum/dev').filter((tree, at) => at % 10 === 0 && wordsOf(tree).tokens.length <= 20);
  parser ??= createParser(train(trees));
}, 120_000);

function f1Of(parser) {
  const scores = dev.map((gold) => {
    const [best] = parser.parse(wordsOf(gold), { best: 1, bestOnly: true }).parses;
    return scoreSentence(gold, best ? fromBrackets(best.tree) : null);
  });
  return summarize(scores).f1;
}

test('trained on a fortieth of GUM, it passes F1 70 on short sentences and beats markov', () => {
  expect(f1Of(parser)).toBeGreaterThan(Math.max(70, f1Of(createParser(estimate(trees)))));
}, 120_000);

test('with the tagger, the best parses are distinct trees in order, and each is explained in full', () => {
  for (const gold of dev.slice(0, 10)) {
    const { parses, parsesFrom } = parser.parse(wordsOf(gold), { best: 10, bestOnly: true });
    expect(parsesFrom).toBeUndefined();
    expect(new Set(parses.map(({ tree }) => tree)).size).toBe(parses.length);
    expect(parses).toEqual(parses.toSorted((a, b) => b.logProb - a.logProb));
    for (const { tree, logProb } of parses)
      expect(scoreOf(parser, fromBrackets(tree))).toBeCloseTo(logProb, 8);
  }
  const [tag] = parser.model.beliefs(dev[0]).at(-1).decisions;
  expect(tag).toMatchObject({ step: 'tagger', levels: [] });
}, 120_000);
