import { expect, test } from 'vitest';
import { formatEvalb } from '../../../core/evaluation/evalb-report.ts';
import { evalb, readEvalbParams } from '../../../core/evaluation/evalb.ts';
import { readParses } from '../../../core/treebank/parses.ts';
import { needData } from '../../shared-data.ts';
import { referenceText, referenceTrees } from '../treebank/reference-trees.ts';

const trees = (text) => [...readParses(text, 'trees')].map(({ tree }) => tree);
const run = (params, gold, parses) => evalb(trees(gold), trees(parses), readEvalbParams(params, 'my.prm'));

test("the report on GUM dev is EVALB's, byte for byte", (context) => {
  needData(context);
  const params = readEvalbParams(referenceText('gum/answers/evalb.prm'));
  const result = evalb(
    referenceTrees('gum/dev'),
    trees(referenceText('gum/answers/dev.berkeley.mrg')),
    params,
  );
  expect(formatEvalb(result)).toBe(referenceText('gum/answers/dev.berkeley.evalb.txt'));
});

const POSSESSIVE = "(S (NP (N cats) (POS ')) (N toys))";
const QUOTED = "(S (NP (N cats) ('' ')) (N toys))";

test.each([
  ['LABELED 0', '(S (A (X a)) (X b))', '(T (B (X a)) (X b))', { matched: 2 }],
  ['EQ_LABEL A B\nEQ_LABEL B C', '(A (A (X a)))', '(B (C (X a)))', { matched: 1 }],
  ['EQ_LABEL X Y', '(S (X a) (X-1 b))', '(S (Y a) (X b))', { correctTags: 1 }],
  ['EQ_WORD a b', '(S (X a))', '(S (X b))', { status: 'valid' }],
  ['LABELED 1', '(S (X a))', '(S (X b))', { status: 'error' }],
  ['LABELED 1', '(S (X a))', '(())', { status: 'skip', gold: 0, length: 1 }],
  ['DELETE_LABEL TOP', '( (S-1 (X a)))', '(TOP (S (X a)))', { gold: 2, test: 1, matched: 1 }],
  ['DELETE_LABEL_FOR_LENGTH E', '(S (X a) (E *))', '(S (X a) (E *))', { length: 1, words: 2 }],
  ["DELETE_LABEL ''", POSSESSIVE, QUOTED, { status: 'error' }],
  [
    "DELETE_LABEL ''\nQUOTE_LABEL ''\nQUOTE_LABEL POS",
    POSSESSIVE,
    QUOTED,
    { matched: 2, words: 3, correctTags: 2 },
  ],
])('under %j, %s against %s gives %j', (params, gold, parse, expected) => {
  expect(run(params, gold, parse).sentences[0]).toMatchObject(expected);
});

test('scoring stops at the second error past MAX_ERROR, as EVALB does', () => {
  const withErrors = (count) => run('MAX_ERROR 1', '(S (X a))\n'.repeat(count), '(S (X b))\n'.repeat(count));
  expect(withErrors(2).all.sentences).toBe(0);
  expect(() => withErrors(3)).toThrow(/sentence 3: .*MAX_ERROR 1/);
});

test('an exact tie rounds to the even digit, as in C', () => {
  const result = run('LABELED 1', `(S ${'(X a) '.repeat(32)})`, `(S (X a) ${'(Y a) '.repeat(31)})`);
  expect(formatEvalb(result)).toContain('Tagging accuracy          =   3.12');
});

test.each([
  ['# note\nLABELLED 1', 'my.prm:2: "LABELLED" is not an EVALB parameter'],
  ['CUTOFF_LEN many', 'my.prm:1: CUTOFF_LEN needs a whole number'],
  ['EQ_LABEL A', 'my.prm:1: EQ_LABEL needs two values'],
  ['', 'my.prm: there are no EVALB parameters'],
  ['DELETE_LABEL , .', 'my.prm:1: DELETE_LABEL takes one label'],
])('the parameters %j are refused with their place', (text, message) => {
  expect(() => readEvalbParams(text, 'my.prm')).toThrow(message);
});

test('files of different lengths are refused', () => {
  expect(() => run('LABELED 1', '(S (X a))', '')).toThrow('1 gold trees but 0 test trees');
});
