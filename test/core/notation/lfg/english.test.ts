import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { atomAt, follow } from '../../../../core/features/structure.ts';
import { runTestSentences } from '../../../../core/grammar/test-sentences.ts';
import { lfgParser } from './lfg-parser.ts';

const sample = (name: string) =>
  readFileSync(new URL(`../../../../corpora/grammars/${name}`, import.meta.url), 'utf8');
const { parser, parse, count } = lfgParser(sample('english.lfg'));

test("the sample's test sentences pass under both strategies", () => {
  const results = runTestSentences(parser, sample('english.lfg.sentences'));
  expect(results.length).toBeGreaterThan(30);
  for (const { sentence, starred } of results) expect(count(sentence) === 0, sentence).toBe(starred);
});

test.each([0, 1, 2, 3, 4, 5, 10, 20])('%i PPs after an object give Catalan(n + 1) readings', (n) => {
  let catalan = 1n;
  for (let k = 0n; k <= n; k++) catalan = (catalan * 2n * (2n * k + 1n)) / (k + 2n);
  expect(count(`Kim saw the girl${' in the park'.repeat(n)}`)).toBe(Number(catalan));
});

test('each reading has its own f-structure', () => {
  const tokens = `Kim saw the girl${' in the park'.repeat(4)}`.split(' ');
  expect(new Set(Array.from(parser.parses({ tokens }), ({ features }) => features)).size).toBe(42);
});

test('control and a long-distance dependency are reentrancies', () => {
  const { nodes, roots } = parse('which dog do they think that Sandy tries to see').parses[0].structures!;
  const f = { nodes, root: roots[0] };
  expect(atomAt(f, ['FOCUS', 'PRED'])).toBe('dog');
  expect(follow(f, ['COMP', 'XCOMP', 'OBJ'])).toBe(follow(f, ['FOCUS']));
  expect(atomAt(f, ['COMP', 'SUBJ', 'PRED'])).toBe('Sandy');
  expect(follow(f, ['COMP', 'XCOMP', 'SUBJ'])).toBe(follow(f, ['COMP', 'SUBJ']));
});

test.each([
  ['the dogs barks', /S → NP VP over 'the dogs barks'.*`pl`.*`SUBJ NUM`.*`sg`/],
  ['Kim sees', /`OBJ( PRED)?` is required/],
  ['Kim barks the dog', /`OBJ` is not allowed/],
  ['Kim picks the bone', /`PRT` must be `up`/],
])('the reason why "%s" has no parse names the feature', (sentence, reason) => {
  expect(parse(sentence).reason).toMatch(reason);
});
