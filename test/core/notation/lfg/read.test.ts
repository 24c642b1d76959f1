import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { lexLfgLine } from '../../../../core/notation/lfg/lexemes.ts';
import { looksLikeLfg, readLfg } from '../../../../core/notation/lfg/read.ts';
import { errorsOf, lfgParser } from './lfg-parser.ts';

const SAMPLES = new URL('../../../../corpora/grammars/', import.meta.url);
const sample = (name: string) => readFileSync(new URL(name, SAMPLES), 'utf8');

function rulesOf(text: string) {
  expect(errorsOf(text)).toEqual([]);
  return readLfg(text).grammar.rules.map(({ structure, rhs }) => ({ structure, rhs }));
}

test.each([
  'S → NP: (↑ SUBJ) = ↓ VP: ↑ = ↓',
  'S -> NP: (^SUBJ)=!; VP',
  'S --> NP {(^ SUBJ)=!} VP {^=!}',
  'S --> NP [(^ SUBJ)=!] VP [^=!]',
  'S --> NP: {(^ SUBJ)=!}; VP.',
  'S --> NP (^ SUBJ)=! VP ^=!',
  'S --> NP VP\n  (↑ SUBJ)=↓  ↑=↓',
  'S →      NP        VP\n     (↑ SUBJ)=↓',
  'S → NP\n    (↑ SUBJ)=↓\n    VP\n    ↑=↓',
  'S -->\nNP: (^ SUBJ)=!;\nVP: ^=!.',
  'S --> NP: (^ SUBJ)=!\n  ; VP: ^=!.',
  '"a comment\nof two lines"\nS --> NP: (^ SUBJ)=!; "subject"\n VP. # the head',
  'TOY ENGLISH CONFIG (1.0)\n ROOTCAT S.\n RULES (TOY ENGLISH).\n----\nTOY ENGLISH RULES (1.0)\nS --> NP: (^ SUBJ)=!; VP.\n----',
  'S --> NP: @(AS SUBJ); VP.\nAS(F) = (^ F)=!.',
  '; a comment\nS --> NP VP\n((x0 SUBJ) = x1)\n(x0 = x2)',
  'S --> NP VP\r\n  (((x0 SUBJ) = x1)\r\n   (x0 = x2))',
  'S --> NP VP ((X0 SUBJ = X1) (x0 = x2))',
  'S --> NP VP\n  (x0 SUBJ) = x1\n  x0 = x2',
])('%j is the rule S --> NP: (^ SUBJ)=!; VP: ^=!.', (text) => {
  expect(rulesOf(text)).toEqual(rulesOf('S --> NP: (^ SUBJ)=!; VP: ^=!.'));
  expect(looksLikeLfg(text)).toBe(true);
});

test.each([
  "sees V * (^ PRED)='see<SUBJ,OBJ>' (^ SUBJ NUM)=sg.",
  'sees: V, (↑ PRED) = ‘see⟨(↑ SUBJ), (↑ OBJ)⟩’\n         (↑ SUBJ NUM) = sg',
  "V --> 'sees': (^ PRED)='see<SUBJ OBJ>' (^ SUBJ NUM)=sg.",
  'V --> "sees"\n  (^ PRED)=\'see<SUBJ OBJ>\'\n  ((^ SUBJ) NUM)=sg',
  "V --> sees\n  ((x0 PRED) = 'see<SUBJ OBJ>')\n  ((x0 SUBJ) = ((NUM *sg)))",
  "V --> 'sees' ((PRED 'see<SUBJ OBJ>') (SUBJ ((NUM sg))))",
  "T(P) = (^ PRED)='P<(^ SUBJ)(^ OBJ)>'.\nsees V @(T see) (^ SUBJ NUM)=sg.",
])('%j is the entry for sees', (text) => {
  expect(rulesOf(text)).toEqual(rulesOf("sees V (^ PRED)='see<(^ SUBJ)(^ OBJ)>' (^ SUBJ NUM)=sg."));
});

test('a headword may hold marks, and may have several categories', () => {
  const text =
    "Mr. N.\ndon't V (^ A)=b.\n's POSS (^ PRED)='of'.\n, COMMA.\n. STOP.\nNew` York N.\ncan N * (^ A)=b;\n V *.";
  expect(rulesOf(text).map(({ rhs }) => rhs[0]?.word)).toEqual([
    'Mr.',
    "don't",
    "'s",
    ',',
    '.',
    'New York',
    'can',
    'can',
  ]);
});

test.each([
  ['A (B) A', /^ab?a$/],
  ['A* B+', /^a*b+$/],
  ['{A | B}* A', /^[ab]*a$/],
  ['{A B}+ (A)', /^(ab)+a?$/],
  ['[A B*]+', /^(ab*)+$/],
  ['(A)* B', /^a*b$/],
  ['(A) (A) B', /^a{0,2}b$/],
  ['{ A | e } B | B A', /^(a?b|ba)$/],
  ['(A: ^=! B) A', /^(ab)?a$/],
  ["A 'b'* A", /^ab*a$/],
])('S --> %s gives one parse to each string of %s, and none to others', (daughters, language) => {
  const { count } = lfgParser(`S --> ${daughters}.\na A.\nb B.`);
  for (let bits = 2; bits < 64; bits++) {
    const letters = [...bits.toString(2).slice(1)].map((bit) => 'ab'[Number(bit)]);
    expect(count(letters.join(' ')), letters.join('')).toBe(Number(language.test(letters.join(''))));
  }
});

test('repeated daughters are sisters in the tree', () => {
  const { tree } = lfgParser('S --> A*.\na A.').parse('a a a').parses[0];
  expect(tree).toBe('(S (A a) (A a) (A a))');
});

test('e carries equations and takes no word', () => {
  const text =
    "S --> { N: (^ SUBJ)=! | e: (^ SUBJ PRED)='pro' } V.\nKim N (^ PRED)='Kim'.\nruns V (^ PRED)='run<SUBJ>'.";
  expect(lfgParser(text).counts('runs', 'Kim runs')).toEqual([1, 1]);
});

test('the likeliest parse that unifies comes first', () => {
  const text = 'S --> A: (^ F)=y [0.5] | B [0.2] | C [0.3].\nw A (^ F)=x; B; C.';
  expect(lfgParser(text).parse('w').parses[0].logProb).toBeCloseTo(Math.log(0.3));
});

test('an abbreviation stands for part of a path or of a rule', () => {
  const short = 'GF = {SUBJ|OBJ}.\nPATH = COMP* GF.\nXP = {A|B}.\nS --> XP: (^ PATH)=!; C.';
  expect(rulesOf(short)).toEqual(rulesOf('S --> {A|B}: (^ COMP* {SUBJ|OBJ})=!; C.'));
});

test('a rule that is written twice counts once', () => {
  const { grammar, diagnostics } = readLfg('S --> A: (^ F)=x (^ G)=y.\nS --> A: (^ G)=y (^ F)=x ^=!.');
  expect(grammar.rules).toHaveLength(1);
  expect(diagnostics).toMatchObject([{ severity: 'warning', line: 2, code: 'duplicate' }]);
});

describe('errors', () => {
  test.each([
    ['S --> A: (^ F G)=x (^ F G)=y.', 20, '(↑ F G) cannot be both x and y'],
    ["w V (^ PRED)='w<SUBJ>' (^ OBJ F)=x.", 24, '(↑ OBJ) is both ruled out and called for'],
    ['S --> A: ((SUBJ ^) F)=x.', 11, 'inside-out'],
    ['S --> A: (SUBJ ^).', 10, 'inside-out'],
    ['S --> A: (^ F)=c (! F).', 10, '=c between two paths'],
    ['S --> A: (^ F)~=(! F).', 10, '~= between two paths'],
    ['S --> A: (^ COMP: (-> F) OBJ)=!.', 17, 'off-path'],
    ['S --> A: (s::^ F)=x.', 11, 'projections'],
    ['S --> A: ^\\F=!.', 11, 'restriction'],
    ['S --> A: ! $ ^.', 10, 'distribute'],
    ['S --> A: ^ << !.', 12, 'operator <<'],
    ['S --> A: (^ PRED FN)=c go.', 18, 'into a semantic form'],
    ['S --> A, B.', 8, 'free order'],
    ['S --> A[wh].', 8, 'complex categories'],
    ['S --> A ((x0 f) = *REMOVE*)', 19, '*REMOVE*'],
    ['S --> A B ((x3 f) = x1)', 12, 'there is no x3'],
    ['S --> A* (x0 = x1)', 7, 'repeated daughter'],
    ['S --> (A: (^ F)=x.', 7, 'this ( is not closed'],
    ['S --> A [1.5]', 9, 'not between 0 and 1'],
    ['w V @NONE.', 6, 'no template NONE'],
    ['T = @T. w V @T.', 6, 'calls itself'],
    ['T(P) = (^ F)=P. w V @T.', 22, 'takes 1 argument, not 0'],
    ["w V (^ PRED)='w<SUBJ'.", 14, 'no semantic form'],
    ['w V (^ F)=!.', 5, 'no ↓'],
    ['w V XLE (^ F)=x.', 5, 'morphology'],
    [`S --> ${'(A) '.repeat(13)}`, 1, 'more than 4,096 rules'],
    [`S --> ${'('.repeat(5000)}A`, 67, 'nest more than 60'],
  ])('%#: the column and the cause are named', (text, column, words) => {
    expect(errorsOf(text)).toMatchObject([{ line: 1, column, message: expect.stringContaining(words) }]);
  });

  test('an equation under no one daughter is not guessed at', () => {
    expect(errorsOf('S --> NP VP\n  (^ SUBJ)=!')[0].message).toContain('which daughter');
  });

  test('one pass finds them all, and keeps the sound rules', () => {
    const text = 'S --> A: (^ F=.\nA --> B.\nw B (^ F)=\nv B\n%start';
    expect(errorsOf(text).map(({ line }) => line)).toEqual([1, 3, 5]);
    expect(readLfg(text).grammar.rules).toHaveLength(2);
  });

  test('no damage to the sample makes the reader or the lexer throw', () => {
    const lines = sample('english.lfg').split('\n');
    const marks = [...'(){}[]|;:.*+~@$=^!\'"<>,%\n', ' x1 ', '-->', '*OR*', ' e '];
    let seed = 1;
    const below = (limit: number) => (seed = (seed * 48271) % 2147483647) % limit;
    for (let round = 0; round < 200; round++) {
      const from = below(lines.length);
      let text = lines.slice(from, from + 8).join('\n');
      for (let edits = 0; edits < 3; edits++) {
        const at = below(text.length + 1);
        text = text.slice(0, at) + marks[below(marks.length)] + text.slice(at + below(4));
      }
      const damaged = text.split('\n');
      for (const { line } of readLfg(text).diagnostics) expect(line ?? 1).toBeLessThanOrEqual(damaged.length);
      for (const line of damaged)
        expect(lexLfgLine(line).every(({ from, to }) => from < to && to <= line.length)).toBe(true);
    }
  });
});

test('of the sample grammars, only the .lfg looks like LFG', () => {
  expect(readdirSync(SAMPLES).filter((name) => name.includes('.') && looksLikeLfg(sample(name)))).toEqual([
    'english.lfg',
  ]);
  for (const text of [
    '(S (^ Kim) (V runs))',
    "E -> E '^' E | '(' x1 '=' x2 ')'",
    'V[SEM=<\\x1 x2.(x1 = x2)>] -> "is"',
  ])
    expect(looksLikeLfg(text), text).toBe(false);
});

test.each([
  [
    'S --> NP: (^ SUBJ)=!; VP # x',
    'category arrow category variable feature keyword variable category comment',
  ],
  ["dog N (^ PRED)='dog' @SG", 'word category variable feature keyword value keyword keyword'],
  ['((x1 agr) = (*OR* a *3s))', 'variable feature keyword keyword value value'],
])('the lexer colours %s', (line, kinds) => {
  expect(lexLfgLine(line).map(({ kind }) => kind)).toEqual(kinds.split(' '));
});
