import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readFcfg } from '../../../core/notation/fcfg/read.ts';
import { readLfg } from '../../../core/notation/lfg/read.ts';
import { readPatr } from '../../../core/notation/patr/read.ts';
import { checkUnification } from '../../../core/unification/check.ts';
import { dataPath, needData } from '../../shared-data.ts';

function check(text, read = readFcfg) {
  const { grammar, diagnostics } = read(text.replaceAll('; ', '\n'));
  expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
  return checkUnification(grammar);
}

const cyclesIn = (text, read?) => check(text, read).filter(({ code }) => code === 'not-offline-parsable');

test.each([
  ["S -> A; A[N=[S=?n]] -> A[N=?n]; A[N=z] -> 'a'", 2, 'A → A (line 2)'],
  ["S -> A; A[F=?f] -> B[F=?f]; B[F=?f] -> A[F=?f]; A -> 'a'", 2, 'A → B (line 2); B → A (line 3)'],
  ["S[F=1] -> S[F=2]; S[F=2] -> S[F=1]; S -> 'a'", 1, 'S → S (line 1); S → S (line 2)'],
  ["S -> O S; S -> 'a'; O -> P P; P ->", 1, 'S → O S (line 1, with empty daughters)'],
])('%s is not offline-parsable', (text, line, rules) => {
  expect(cyclesIn(text)).toMatchObject([{ line, message: expect.stringContaining(rules) }]);
});

test.each([
  "VP[BAR=2] -> VP[BAR=1]; VP[BAR=1] -> VP[BAR=0]; VP[BAR=0] -> 'v'",
  "A[F=?f] -> B[F=?f]; B[F=1] -> A[F=2]; B -> 'b'",
  "S -> O[+FULL] S; S -> 'a'; O[-FULL] ->; O[+FULL] -> 'o'",
  "S -> O[F=1] S; S -> 'a'; O[F=?f] -> P[F=?f]; P[F=2] ->; P[F=1] -> 'p'",
  "S -> S 'a'; S ->",
])('%s is offline-parsable, and has nothing else to report', (text) => {
  expect(check(text)).toEqual([]);
});

test('cycles are found without a backbone', () => {
  const grammar = (daughter) => `X0 -> X1 <cat> = S <1 cat> = ${daughter}; Word a: <cat> = A`;
  expect(cyclesIn(grammar('A'), readPatr)).toEqual([]);
  expect(cyclesIn(grammar('{A S}'), readPatr)).toMatchObject([{ line: 1 }]);
});

test('a cycle that the start symbol cannot reach is reported only as unreachable', () => {
  expect(check("S -> 'a'; B -> B | 'b'").map(({ code }) => code)).toEqual(['unreachable']);
});

test('a daughter that no mother unifies with is reported with the clash', () => {
  expect(check("S -> NP[CASE=nom] 'left'; NP[CASE=acc] -> 'him'")).toMatchObject([
    {
      code: 'unmatched-daughter',
      line: 1,
      message: expect.stringContaining("`CASE` is `nom` here but `acc` in NP → 'him' (line 2)"),
    },
  ]);
});

test('an undefined category is reported once, with a backbone or without', () => {
  expect(check("S -> A | B; A -> 'a'; C -> 'c'").map(({ code }) => code)).toEqual([
    'undefined',
    'unreachable',
  ]);
  expect(check('X0 -> X1 X2 <cat> = S <1 cat> = B; Word a: <cat> = A', readPatr)).toMatchObject([
    { message: expect.stringContaining('no rule or word has the category B') },
  ]);
});

test('probabilities sum to 1 for a category, or for each of its mothers', () => {
  const codes = (sg, pl) =>
    check(`N -> 'a' [${sg}] <n> = sg; N -> 'b' [${pl}] <n> = pl`, readPatr).map(({ code }) => code);
  expect([codes(0.5, 0.5), codes(1, 1), codes(0.5, 0.3)]).toEqual([[], [], ['sum']]);
});

test('a feature or value that is used once and nearly spells a common one is reported', () => {
  const findings = check(
    "N[NUM=sg] -> 'a'; N[NUM=sg] -> 'b'; N[NMU=pl] -> 'c'; N[NUM=SG] -> 'd'; N[NUM=pl] -> 'e'",
  );
  expect(findings.map(({ line, message }) => [line, message])).toEqual([
    [3, 'the feature NMU is used only here; did you mean NUM?'],
    [4, 'the value SG of NUM is used only here; did you mean sg?'],
  ]);
});

test('words, numbered values and established names are no near misses', () => {
  expect(
    check(
      "V[PRED=give, A=sg3, OBJ=y] -> 'a'; V[PRED=give, A=sg3, OBJ=y] -> 'b'; V[PRED=live, A=sg1, OBL=y] -> 'c'",
    ),
  ).toEqual([]);
});

test('the findings on the Alvey grammar fit on a page or two', (context) => {
  needData(context);
  const { grammar } = readFcfg(readFileSync(dataPath('large-grammars', 'alvey.fcfg'), 'utf8'));
  expect(grammar.rules.length).toBeGreaterThan(700);
  const findings = checkUnification(grammar);
  expect(findings.length).toBeLessThan(100);
  expect(findings.filter(({ message }) => message.length > 400)).toEqual([]);
});

test('a rule with options is not reported while one of its expansions can apply', () => {
  const text = `S --> V: ^=!; (N: (^ OBJ)=!).
    barks V (^ PRED)='bark<(^ SUBJ)>'.
    Kim N (^ PRED)='Kim'.`;
  const codes = (grammar) => checkUnification(readLfg(grammar).grammar).map(({ code }) => code);
  expect(codes(text)).not.toContain('unmatched-daughter');
  expect(codes(text.replace('(N: (^ OBJ)=!)', 'N: (^ OBJ)=!'))).toContain('unmatched-daughter');
});
