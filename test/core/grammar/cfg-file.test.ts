import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { loadCfg, looksLikeCfg, readCfg } from '../../../core/grammar/cfg-file.ts';
import { lexLine } from '../../../core/grammar/cfg-lexemes.ts';
import { writeCfg, writeRule } from '../../../core/grammar/cfg-writer.ts';
import { checkCfg } from '../../../core/grammar/check.ts';
import { seededRandom } from '../../../core/grammar/random.ts';
import { dataPath, needData } from '../../shared-data.ts';

const shown = (text) =>
  loadCfg(text)
    .productions.map((rule) => writeRule(rule) + (rule.probability === null ? '' : ` ${rule.probability}`))
    .join('; ');
const findings = (text) =>
  readCfg(text).diagnostics.map(({ severity, code, line }) => `${severity} ${code} ${line}`);
const essence = ({ start, productions, specialized }) => ({
  start,
  specialized,
  rules: productions.map(({ lhs, rhs, probability }) => [lhs, rhs, probability]),
});

test.each([
  [`S -> '#' "|" | "it's" # note`, `S -> '#' '|'; S -> "it's"`],
  ["S -> 'a' \\\n  'b' |\nA -> | 'c'", "S -> 'a' 'b'; S ->; A ->; A -> 'c'"],
  ["S -> A'b''c'\nA -> 'a'", "S -> A 'b' 'c'; A -> 'a'"],
  ['S → A b\nA ⟶ B\nB ⇒ C\nC-->D\nD ::= d', "S -> A 'b'; A -> B; B -> C; C -> D; D -> 'd'"],
  [
    "S -> ε | A\nA -> ϵ | B\nB -> λ | C\nC -> epsilon | D\nD -> ''",
    'S ->; S -> A; A ->; A -> B; B ->; B -> C; C ->; C -> D; D ->',
  ],
  ['P → you[.40] | I [0,59999] | TWA [1e-05]', "P -> 'you' 0.4; P -> 'I' 0.59999; P -> 'TWA' 0.00001"],
  ['\uFEFFS\u00A0→\u00A0‘a’ “b” | ‘don’t’', "S -> 'a' 'b'; S -> 'don’t'"],
  ['1. S -> a\r\n   | B\r\n(2) B -> b |\r\n c', "S -> 'a'; S -> B; B -> 'b'; B -> 'c'"],
  ['S -> cafe\u0301', "S -> 'caf\u00E9'"],
  ["S' -> N' 's | N''\nN' -> o'clock\nN'' -> N'", `S' -> N' "'s"; S' -> N''; N' -> "o'clock"; N'' -> N'`],
  ['<e> ::= <e> "+" <a term> | x\n<a term> ::= y', "<e> -> <e> '+' <a-term>; <e> -> 'x'; <a-term> -> 'y'"],
  ["S -> Det N\nN -> 'dog'", "S -> Det N; N -> 'dog'"],
  ["s -> det n\nn -> 'dog'", "s -> det n; n -> 'dog'"],
  ["S -> the N\nN -> 'dog'", "S -> 'the' N; N -> 'dog'"],
  ["N -> dog | cat | TWA | 'New York'", "N -> 'dog'; N -> 'cat'; N -> 'TWA'; N -> 'New York'"],
  ["S -> 'a' [0.25] | 'a' [0.75]", "S -> 'a' 1"],
])('%j reads as %s', (text, rules) => expect(shown(text)).toBe(rules));

test.each([
  ['S -> NP VP\nNP -> TWA | I\nVP -> left', []],
  ['S -> Np left\nNP -> Kim', ['warning doubtful-word 1']],
  ['S -> aSb | ε', ['warning doubtful-word 1']],
  ['S -> a 0.5', ['warning doubtful-word 1']],
  ["S -> the N\nN -> 'dog'", ['warning mixed-quoting 1']],
  ['S -> a\nS -> a', ['warning duplicate 2']],
  ['S -> a [0.4] | b [0.4]', ['warning sum 1']],
  ['S -> a [0.5] | b [0.5]\nS -> c', ['error missing-probability 2']],
  ['S -> a [1.5]\nS -> b [-0.1]', ['error probability 1', 'error probability 2']],
  ["S NP VP\nA -> 'open\nA B -> c\nA -> b -> c", [1, 2, 3, 4].map((line) => `error syntax ${line}`)],
  ['S -> NP[NUM=?n] VP\nNP[+wh] -> who', ['error features 1']],
  ['S -> NP VP\n<NP agr> = <VP agr>', ['error features 2']],
  ['NP -> (Det) dog\nDet -> a', ['error shorthand 1']],
  ['%start T\nS -> a', ['error start 1']],
  ['# nothing', ['error no-rules null']],
])('%j is reported as %j', (text, expected) => expect(findings(text)).toEqual(expected));

test('an error names the file, line and column', () => {
  expect(() => loadCfg("S -> A\nA -> 'a", 'g.cfg')).toThrow("g.cfg:2:6: the quote in 'a is not closed");
});

test('each part of a line has its kind', () => {
  const kinds = lexLine("S -> 'a' [.5] | ε # c").map(({ kind }) => kind);
  expect(kinds.join(' ')).toBe('category arrow word probability bar empty comment');
});

test('rules are told from trees, JSON and prose', () => {
  expect(['# c\nS → a', '(1) S -> a', '% start S'].map(looksLikeCfg)).toEqual([true, true, true]);
  expect(['(S (SYM ->))', '(X -> a)', '{"a": "->"}', 'Just words.', ''].some(looksLikeCfg)).toBe(false);
});

const PIECES = [
  'PRP$',
  ',',
  '-LRB-',
  "''",
  '``',
  '#',
  '|',
  '->',
  '→',
  'ε',
  '%',
  '\\',
  '[',
  ']',
  '[.5]',
  '"',
  "'",
  '’',
  '‘',
  '“',
  '”',
  '«',
  '»',
  '$',
  '<',
  '>',
  '1.',
  ' ',
  '\n',
  '\u00A0',
  'e\u0301',
  'S',
  'a',
  's',
  '(',
  ')',
  '-',
  '=',
];
const pieces = (random, most) =>
  Array.from({ length: 1 + random() * most }, () => PIECES[Math.floor(random() * PIECES.length)]).join('');

test('any labels, words and probabilities survive writing and reading', () => {
  const random = seededRandom(1);
  for (let round = 0; round < 4000; round++) {
    const [start, other, first, second] = [1, 2, 3, 4].map(() => pieces(random, 3));
    const productions = [
      { lhs: start, rhs: [other, { word: first }, { word: second }, start], probability: 1e-5 * random() },
      { lhs: round % 2 ? other : start, rhs: [], probability: 1e-5 },
    ];
    const cfg = { start, productions, specialized: round % 3 ? undefined : true };
    expect(essence(loadCfg(writeCfg(cfg))), writeCfg(cfg)).toEqual(essence(cfg));
  }
});

test('any text gives rules or an error, and can be checked', () => {
  const random = seededRandom(2);
  for (let round = 0; round < 4000; round++) {
    const { grammar, diagnostics } = readCfg(`${round % 2 ? 'S -> ' : ''}${pieces(random, 20)}`);
    const failed = diagnostics.some(({ severity }) => severity === 'error');
    expect(failed || checkCfg(grammar).length > 0).toBe(true);
  }
});

test.for([
  ['atis', 5517],
  ['commandtalk', 28851],
])('%s has as many rules as NLTK reads', ([name, rules], context) => {
  needData(context);
  const { grammar, diagnostics } = readCfg(readFileSync(dataPath('large-grammars', `${name}.cfg`), 'latin1'));
  expect([grammar.start, grammar.productions.length, diagnostics]).toEqual(['SIGMA', rules, []]);
});

test.each([
  ['S -> A A // two', true],
  ['S -> A A //two', true],
  ['S -> A A /* A pair */', true],
  ['S -> A | left ; verb', true],
  ['S -> A | left; verb', true],
  ['S -> A | left % verb', true],
  ['S -> A ; A | A % A | ; | A ;', false],
  ["S -> A '//' A", false],
])("in %s, another notation's comment is suspected: %s", (rule, isSuspected) => {
  expect(findings(`${rule}\nA -> a`).includes('warning foreign-comment 1')).toBe(isSuspected);
});
