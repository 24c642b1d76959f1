import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readFcfg } from '../../../core/notation/fcfg/read.ts';
import { lexIfgLine } from '../../../core/notation/ifg/lexemes.ts';
import { looksLikeIfg, readIfg } from '../../../core/notation/ifg/read.ts';
import { writeIfg } from '../../../core/notation/ifg/write.ts';
import { readLfg } from '../../../core/notation/lfg/read.ts';
import { readPatr } from '../../../core/notation/patr/read.ts';
import { interactionFree } from '../../../core/unification/interaction-free.ts';
import { UnificationParser } from '../../../core/unification/unification-parser.ts';

const READERS = { fcfg: readFcfg, patr: readPatr, lfg: readLfg };
const sample = (name) => readFileSync(`corpora/grammars/${name}`, 'utf8');
const readerOf = (name) => READERS[name.split('.').at(-1)];
const exported = (grammar, tokens) =>
  writeIfg(grammar, interactionFree(new UnificationParser(grammar), { tokens }));
const parsesOf = (grammar, tokens) =>
  [...new UnificationParser(grammar).parses({ tokens })]
    .map(({ tree, features, sem }) => `${tree} ${features} ${sem}`)
    .sort();

test.each(readdirSync('corpora/grammars').filter(readerOf))(
  'exports of %s parse their sentences as it does',
  (name) => {
    const { grammar } = readerOf(name)(sample(name));
    const parser = new UnificationParser(grammar);
    const lines = sample(`${name}.sentences`)
      .split('\n')
      .filter((line) => /^[^#*]/.test(line));
    const sentences = lines.map((line) => parser.tokenize(line.replace(/^\d+\s*:?\s*|#.*/g, '')));
    const parsed = sentences.filter((tokens) => parsesOf(grammar, tokens).length > 0);
    expect(parsed).not.toEqual([]);
    expect(looksLikeIfg(sample(name))).toBe(false);
    for (const tokens of parsed) {
      const text = exported(grammar, tokens);
      const read = readIfg(text);
      expect([looksLikeIfg(text), read.diagnostics]).toEqual([true, []]);
      expect(parsesOf(read.grammar, tokens)).toEqual(parsesOf(grammar, tokens));
    }
  },
);

test('an export names categories by their spans, and keeps probabilities', () => {
  const { grammar } = readFcfg(
    "S -> N[n=?n] V[n=?n] [1.0]\nN[n=sg] -> 'fish' [0.25]\nN[n=pl] -> 'fish' [0.75]\nV[n=pl] -> 'swim' [1.0]",
  );
  const lines = exported(grammar, ['fish', 'swim']).split('\n');
  expect(lines.filter((line) => /^\w/.test(line))).toEqual([
    'S<0-2> -> N<0-1> V<1-2> [1] @1',
    "N<0-1> -> 'fish' [0.75] @3",
    "V<1-2> -> 'swim' [1] @4",
  ]);
});

test('all errors are found in one pass, each in its place', () => {
  const lines = [
    '%interaction-free',
    'S<0-1> -> A<0-1>',
    "A<0-1> -> 'a' @2",
    'S<0-1> -> A<0-1> @1',
    '@1 = [0=[]]',
    '@3 = [0=',
    '%what',
    '@1 = []',
  ];
  const { diagnostics } = readIfg(lines.join('\r\n'));
  expect(diagnostics.map(({ line, code }) => `${line} ${code}`)).toEqual([
    '2 syntax',
    '3 undefined',
    '4 undefined',
    '6 syntax',
    '7 syntax',
    '8 duplicate',
  ]);
  expect(diagnostics[1]).toMatchObject({
    column: 15,
    endColumn: 17,
    message: 'the structure @2 is not defined',
  });
});

test.each([
  ["S<0-2> -> A<0-1> 'b' [0.5] @1 # note", 'category arrow category word probability variable comment'],
  ['@1 = [0=[n=sg]]', 'variable value'],
  ['%start S<0-2>', 'directive category'],
])('%s is lexed', (line, kinds) => {
  expect(lexIfgLine(line).map(({ kind }) => kind)).toEqual(kinds.split(' '));
});

test.each(['', '%interaction-free\n'])('%j has no rules, and says so', (text) => {
  expect(readIfg(text).diagnostics).toMatchObject([{ severity: 'error', code: 'no-rules' }]);
});
