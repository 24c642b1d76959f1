import { expect, test } from 'vitest';
import { compareTrees } from '../../../core/evaluation/difference.ts';
import { f1Of, sameWords, scoreSentence, summarize } from '../../../core/evaluation/parseval.ts';
import { fromBrackets } from '../../../core/tree/brackets.ts';
import { readParses } from '../../../core/treebank/parses.ts';
import { needData } from '../../shared-data.ts';
import { referenceText, referenceTrees } from '../treebank/reference-trees.ts';

const score = (gold, parse) => scoreSentence(fromBrackets(gold), parse && fromBrackets(parse));
const compare = (a, b) => compareTrees(fromBrackets(a), fromBrackets(b));
const SENTENCE = '(S (NP (NNS cats)) (VP (VBP purr)) (. .))';

test("the Berkeley Parser's F1 on GUM dev is 82.77", (context) => {
  needData(context);
  const parses = [...readParses(referenceText('gum/answers/dev.berkeley.mrg'), 'berkeley')];
  const scores = summarize(
    referenceTrees('gum/dev').map((gold, index) => scoreSentence(gold, parses[index].tree)),
  );
  expect([scores.sentences, scores.f1.toFixed(2)]).toEqual([1575, '82.77']);
});

test('a failed parse costs recall', () => {
  const scores = summarize([score(SENTENCE, SENTENCE), score(SENTENCE, null)]);
  expect(scores).toMatchObject({ sentences: 2, precision: 100, recall: 50, exactMatch: 50, tagging: 50 });
});

test.each(['(ROOT #)', '(TOP #)', '( #)', '( (ROOT #))', '#'])('the root of %s is not counted', (wrapper) => {
  const counts = { matched: 3, gold: 3, test: 3, crossing: 0, words: 2, correctTags: 2, length: 3 };
  expect(score(`(ROOT ${SENTENCE})`, wrapper.replace('#', SENTENCE))).toEqual(counts);
});

test('the gold tags decide what is punctuation', () => {
  const gold = "(TOP (S (NP (NP (NNS cats) (POS ')) (NNS toys)) (VP (VBP squeak))))";
  const parse = "(TOP (S (NP (NNS cats) ('' ') (NNS toys)) (VP (VBP squeak))))";
  expect(summarize([score(gold, parse)])).toMatchObject({ precision: 100, recall: 75 });
});

test('function tags, empty elements, the place of punctuation and PRT against ADVP make no difference', () => {
  const gold = '(S (NP-SBJ (-NONE- *)) (VP=1 (VB go) (PRT (RP on))) (. !))';
  expect(f1Of(score(gold, '(S (VP (VB go) (ADVP (RB on) (. !))))'))).toBe(100);
});

test('a repeated bracket matches once, and a crossing one is counted once', () => {
  const counts = score('(S (A (A (X a) (X b))) (X c))', '(S (S (X a) (B (X b) (X c))))');
  expect(counts).toMatchObject({ matched: 1, gold: 3, test: 3, crossing: 1 });
});

test('trees of different sentences are refused', () => {
  expect(() => score('(S (X a) (X b))', '(S (X a) (X c))')).toThrow('word 2 is "b" in the gold tree but "c"');
  expect(() => score('(S (X a) (X b))', '(S (X a))')).toThrow('has 2 words but the test tree has 1');
});

test("Penn's spellings are the same words as the plain ones", () => {
  const penn = fromBrackets('(S (X -LRB-) (X 1\\/2) (X f-LRB-x-RRB-) (-NONE- *))');
  expect(sameWords(penn, fromBrackets('(S \\( 1/2 f\\(x\\))'))).toBe(true);
  expect(sameWords(penn, fromBrackets('(S [ 1/2 f\\(x\\))'))).toBe(false);
});

test('a comparison lists the phrases of one tree only, over all tokens', () => {
  expect(compare(`(ROOT ${SENTENCE})`, '(S (NP-SBJ (NNS cats)) (VP (VBP purr) (. .)))')).toEqual({
    same: false,
    onlyA: [{ label: 'VP', start: 1, end: 2 }],
    onlyB: [{ label: 'VP', start: 1, end: 3 }],
  });
});

test('trees are the same whatever their root, but not with other tags or another order of unary phrases', () => {
  expect(compare(`(TOP ${SENTENCE})`, SENTENCE).same).toBe(true);
  expect(compare(SENTENCE.replace('NNS', 'NN'), SENTENCE).same).toBe(false);
  expect(compare('(A (B (X a)))', '(B (A (X a)))').same).toBe(false);
});
