import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { structureText } from '../../../core/features/structure-text.ts';
import { runTestSentences } from '../../../core/grammar/test-sentences.ts';
import { readExpression } from '../../../core/logic/read.ts';
import { reduce } from '../../../core/logic/reduce.ts';
import { writeExpression } from '../../../core/logic/write.ts';
import { lexFcfgLine } from '../../../core/notation/fcfg/lexemes.ts';
import { looksLikeFcfg, readFcfg } from '../../../core/notation/fcfg/read.ts';
import { UnificationParser } from '../../../core/unification/unification-parser.ts';
import { dataPath, needData } from '../../shared-data.ts';

const sample = (name) => readFileSync(new URL(`../../../corpora/grammars/${name}`, import.meta.url), 'utf8');

function parserOf(text) {
  const { grammar, diagnostics } = readFcfg(text);
  expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
  return new UnificationParser(grammar);
}

const parse = (parser, sentence, strategy?) =>
  parser.parse({ tokens: sentence.split(' ') }, { best: 1000, strategy });
const count = (text, sentence) => Number(parse(parserOf(text), sentence).count ?? 0);

function withCanonicalNames(formula) {
  const { expression, free } = readExpression(formula);
  return writeExpression(reduce({ expression, scope: null }, { free, steps: 1e5, canonical: true }));
}

test.for(['interleaved', 'backbone-first'])(
  '%s, NLTK’s grammars give NLTK’s counts and meanings',
  (strategy, context) => {
    needData(context);
    const read = (name) => readFileSync(dataPath('nltk-grammars', name), 'utf8');
    const rows = read('answers.jsonl')
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
    const byGrammar = Map.groupBy(
      rows.filter((row) => row.grammar.endsWith('.fcfg')),
      (row) => row.grammar,
    );
    expect(byGrammar.size).toBeGreaterThan(0);
    for (const [name, own] of byGrammar) {
      expect(looksLikeFcfg(read(name)), name).toBe(true);
      const parser = parserOf(read(name));
      const normal = (sems) => sems.map(name.startsWith('sql') ? String : withCanonicalNames).sort();
      for (const row of own) {
        const analysis = parse(parser, row.sentence, strategy);
        expect.soft(Number(analysis.count ?? 0), row.sentence).toBe(row.count);
        if (row.sem)
          expect.soft(normal(analysis.parses.map(({ sem }) => sem)), row.sentence).toEqual(normal(row.sem));
      }
    }
  },
);

test.each(['english.fcfg', 'semantics.fcfg'])(
  '%s parses its test sentences, and not the starred ones',
  (name) => {
    expect(readFcfg(sample(name)).diagnostics).toEqual([]);
    const results = runTestSentences(parserOf(sample(name)), sample(`${name}.sentences`));
    expect(results.map(({ passed }) => passed)).toEqual(results.map(() => true));
  },
);

test('two quantifiers do not capture each other’s variable', () => {
  const [{ sem }] = parse(parserOf(sample('semantics.fcfg')), 'every dog chases every cat').parses;
  expect(withCanonicalNames(sem)).toBe(withCanonicalNames('all x.(dog(x) -> all y.(cat(y) -> chase(x,y)))'));
});

test('the subject’s number shows on the VP and the V of the finished tree', () => {
  const text = "S -> NP[NUM=?n] VP[NUM=?n]\nNP[NUM=pl] -> 'cats'\nVP[NUM=?m] -> V[NUM=?m]\nV -> 'slept'";
  const { nodes, roots } = parse(parserOf(text), 'cats slept').parses[0].structures;
  const texts = roots.map((root) => structureText({ nodes, root }));
  expect(texts).toEqual(['S[]', "NP[NUM='pl']", "VP[NUM='pl']", "V[NUM='pl']"]);
});

test.each([
  ['a category without a slash has no gap', "S -> A\nA/B -> 'a'", 'a', 0],
  ['a slash variable stands for a category', "S -> A/?x C/?x\nA/B -> 'a'\nC/B -> 'c'\nC/D -> 'c'", 'a c', 1],
  ['+F is F=True', "S -> A[+F]\nA[F=True] -> 'a'\nA[F=False] -> 'a'", 'a', 1],
  ['a category may be a variable', "S -> ?x[+F] 'and' ?x\nA -> 'a'\nB -> 'a'", 'a and a', 2],
  ['the start symbol keeps its features', "%start S[+F]\nS[-F] -> 'a'", 'a', 0],
  ['without %start the first mother’s features count', "S[+F] -> 'b'\nS[-F] -> 'a'", 'a', 0],
  ['each category numbers its own tags', "S -> A[X=(1)[N=1]] A[X=(1)[N=2]]\nA -> 'a'", 'a a', 1],
  ['a tag reaches a later category', "S -> A[X=(1)[]] B[X->(1)]\nA[X=1] -> 'a'\nB[X=2] -> 'b'", 'a b', 0],
  ['an alternative may be empty', "S -> A[+F] 'b'\nA -> 'a' |", 'b', 1],
  ['a rule goes on over lines', "S -> A[X=1, \\\n Y=2] # why\n | 'a'\nA -> 'a'", 'a', 2],
  [
    'a disjunction fits each of its atoms',
    "S -> A[N=sg|pl]\nA[N=sg] -> 'a'\nA[N=~pl] -> 'a'\nA[N=du] -> 'a'",
    'a',
    2,
  ],
])('%s', (_, text, sentence, parses) => {
  expect(count(text, sentence)).toBe(parses);
});

test('the best parse is the likeliest one that unifies', () => {
  const text = "S -> A[+F] [1.0]\nA[-F] -> 'a' [0.6]\nA[+F] -> 'a' [0.3] | B[0.1]\nB -> 'a' [1]";
  const { parses } = parse(parserOf(text), 'a');
  expect(parses.map(({ logProb }) => Math.exp(logProb).toFixed(2))).toEqual(['0.30', '0.10']);
});

test('rules that differ in the order of features and the names of variables merge', () => {
  const { grammar, diagnostics } = readFcfg('S[A=?a, B=1] -> T[A=?a]\nS[B=1, A=?b] -> T[A=?b] | T[A=?c]');
  expect(grammar.rules).toHaveLength(2);
  expect(diagnostics).toMatchObject([{ severity: 'warning', code: 'duplicate', line: 2 }]);
});

test.each([
  ['S[A={?a + ?b}] -> T', 9, 'unions of sets'],
  ['S[A={?a}] -> T', 5, 'sets of values'],
  ['S[A=[a, b]] -> T', 6, 'lists'],
  ['S[A=<bo(?d, @x)>] -> T', 5, 'binding operators'],
  ['S -> NP[NUM=sg VP', 16, 'a comma or ]'],
  ['S -> NP[NUM=sg', 8, 'not closed'],
  ["S -> 'a", 6, 'quote'],
  ['S NP', 3, 'arrow'],
  ['S -> A -> B', 8, 'second arrow'],
  ['S -> A [1.5]', 8, 'between 0 and 1'],
  ['S -> NP [NUM=sg]', 9, 'remove the space'],
  ['S[N={sg, pl}] -> A | B', 5, 'NLTK takes them for a set'],
  ['%begin S', 1, 'only directive'],
])('%s is reported at column %i: %s', (text, column, message) => {
  expect(readFcfg(text).diagnostics).toMatchObject([
    { line: 1, column, message: expect.stringContaining(message) },
  ]);
});

test('every faulty rule is reported on its own line, and the others are kept', () => {
  const { grammar, diagnostics } = readFcfg("S -> A[\r\nA -> \\\r\n  B[X]\r\nB -> 'b'");
  expect(diagnostics.map(({ line }) => line)).toEqual([1, 3]);
  expect(grammar.rules).toHaveLength(1);
});

test.each([
  ['S -> NP[NUM=?n] VP', true],
  ['S/?x -> NP VP/?x', true],
  ['[+V] -> [-V]', true],
  ["S -> VP/NP 'a[b=c]' [0.5] # NP[NUM=sg]", false],
  ['%interaction-free\nS -> A[b=c]', false],
  ['S -> NP VP\n  <NP agr> = [num: sg]', false],
  ['[a=(1)[], b->(1)]', false],
])('whether %j is a feature grammar: %s', (text, answer) => {
  expect(looksLikeFcfg(text)).toBe(answer);
});

test('a line is split for highlighting', () => {
  const line = "S[+Q, N=sg, SEM=<all x.?p>]/?x -> NP 'a' [0.5] | # note";
  expect(
    lexFcfgLine(line)
      .map(({ kind, from, to }) => `${kind} ${line.slice(from, to)}`)
      .join('; '),
  ).toBe(
    'category S; feature +Q; feature N; value sg; feature SEM; keyword all; value x; variable ?p; variable ?x; ' +
      "arrow ->; category NP; word 'a'; probability [0.5]; bar |; comment # note",
  );
});
