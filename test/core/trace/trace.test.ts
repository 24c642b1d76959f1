import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { loadCfg } from '../../../core/grammar/cfg-file.ts';
import { derivationSteps, derivationTable } from '../../../core/trace/derivations.ts';
import { MOST_STEPS } from '../../../core/trace/steps.ts';
import { STRATEGIES, trace, traceTable } from '../../../core/trace/trace.ts';
import { fromBrackets } from '../../../core/tree/brackets.ts';
import { allTrees } from '../../reference/brute-force.ts';

const sample = (name) => readFileSync(new URL(`../../../corpora/grammars/${name}`, import.meta.url), 'utf8');
const run = (text, sentence, strategy) => trace(loadCfg(text), sentence.split(' ').filter(Boolean), strategy);
const parsesOf = (search) =>
  traceTable(search).rows.flatMap(({ status, trees }) =>
    status === 'parse' ? trees.replaceAll(' ε', '') : [],
  );

const FLIGHT = `S -> NP VP | Aux NP VP | VP
NP -> Det Nominal | ProperNoun
Nominal -> Noun | Noun Nominal
VP -> Verb NP | Verb
Det -> 'that'
Noun -> 'book' | 'flight'
Verb -> 'book'
Aux -> 'does'
ProperNoun -> 'Houston'`;

test('the Earley sets of “the large can can hold the water” are Lavie’s', () => {
  const { steps, verdict } = run(sample('large-can.cfg'), 'the large can can hold the water', 'earley');
  const sets = [...Map.groupBy(steps, ({ set }) => set).values()].map((set) =>
    set.map(({ rule, origin }) => `${rule}, ${origin}`).join('; '),
  );
  expect(sets).toEqual([
    "S' → • S $, 0; S → • NP VP, 0; NP → • art adj n, 0; NP → • art n, 0; NP → • adj n, 0",
    'NP → art • adj n, 0; NP → art • n, 0',
    'NP → art adj • n, 0',
    'NP → art adj n •, 0; S → NP • VP, 0; VP → • aux VP, 3; VP → • v NP, 3',
    'VP → aux • VP, 3; VP → • aux VP, 4; VP → • v NP, 4',
    'VP → v • NP, 4; NP → • art adj n, 5; NP → • art n, 5; NP → • adj n, 5',
    'NP → art • adj n, 5; NP → art • n, 5',
    "NP → art n •, 5; VP → v NP •, 4; VP → aux VP •, 3; S → NP VP •, 0; S' → S • $, 0",
    "S' → S $ •, 0",
  ]);
  expect(verdict).toBe('accepted');
  const sentence = steps.find(({ rule }) => rule === 'S → NP VP •');
  expect(sentence.from.map((step) => steps[step].rule)).toEqual(['S → NP • VP', 'VP → aux VP •']);
});

test('a state that was scanned early completes the states that its origin predicted later', () => {
  expect(run("S -> 'a' | C S\nC -> S", 'a a', 'earley').verdict).toBe('accepted');
});

test('Earley says what the last set expected, and tells the word $ from the end', () => {
  expect(run(FLIGHT, 'book that that', 'earley').outcome).toContain('expects Noun, but word 3 is “that”');
  expect(run("S -> 'a'", 'a $', 'earley').verdict).toBe('rejected');
  expect(run("S -> 'a' '$'", 'a', 'earley').verdict).toBe('rejected');
});

test('top-down plies have 1, 3 and 6 trees as in the slides, and only the fifth of the six lives on', () => {
  const plies = Map.groupBy(run(FLIGHT, 'book that flight', 'top-down').steps, ({ ply }) => ply);
  expect([1, 2, 3].map((ply) => plies.get(ply).length)).toEqual([1, 3, 6]);
  expect(plies.get(3).map(({ status }) => status === 'open')).toEqual([
    false,
    false,
    false,
    false,
    true,
    false,
  ]);
});

test('bottom-up search forks on “book”, and the noun reading dies at Nominal NP', () => {
  const search = run(FLIGHT, 'book that flight', 'bottom-up');
  expect(search.steps.filter(({ ply }) => ply === 2)).toHaveLength(2);
  expect(search.steps.map(({ reason }) => reason)).toContain('no rule’s right side fits in Nominal NP');
  expect(parsesOf(search)).toEqual(['(S (VP (Verb book) (NP (Det that) (Nominal (Noun flight)))))']);
});

test.each([
  ['top-down', "S -> S 'a' | 'a'", /left recursion\. By S → S 'a'/],
  ['top-down', "S -> E A | 'a'\nA -> S 'a'\nE ->", /left recursion\. By S → E A, A → S 'a'/],
  ['bottom-up', "S -> 'a' S |", /empty rule S → ε/],
  ['bottom-up', "S -> A 'b'\nA -> B | 'a'\nB -> A", /A → B → A form a cycle/],
])('%s search stops and explains on %j', (strategy, grammar, reason) => {
  expect(run(grammar, 'a a', strategy)).toMatchObject({
    verdict: 'stopped',
    outcome: expect.stringMatching(reason),
  });
});

test.each(['earley', 'cky', 'bottom-up'])('%s stops at the stated size', (strategy) => {
  const { steps, verdict, outcome } = run("S -> S S | 'a'", 'a '.repeat(40), strategy);
  expect([steps.length, verdict]).toEqual([MOST_STEPS, 'stopped']);
  expect(outcome).toContain('5,000 steps');
});

test('CKY says when it converted the grammar', () => {
  expect(run(FLIGHT, 'book', 'cky').note).toContain('Chomsky normal form');
  expect(run("S -> S S | 'a'", 'a', 'cky').note).toBeNull();
});

const category = fc.constantFrom('S', 'A', 'B', 'C');
const word = fc.constantFrom('a', 'b');
const terminal = word.map((text) => ({ word: text }));
const grammarOf = (rhs, probability) =>
  fc
    .uniqueArray(fc.record({ lhs: category, rhs, probability }), {
      minLength: 3,
      maxLength: 9,
      size: 'max',
      selector: (rule) => JSON.stringify([rule.lhs, rule.rhs]),
    })
    .map((productions) => ({ start: 'S', productions }));
const anyRhs = fc.oneof(fc.tuple(terminal), fc.array(fc.oneof(category, terminal), { maxLength: 3 }));

test.each(STRATEGIES)('the verdict of %s is that of brute force', (strategy) => {
  const verdicts = { accepted: 0, rejected: 0, stopped: 0 };
  fc.assert(
    fc.property(grammarOf(anyRhs, fc.constant(null)), fc.array(word, { maxLength: 3 }), (cfg, tokens) => {
      const trees = allTrees(cfg.productions, 'S', tokens);
      fc.pre(trees !== null);
      const result = trace(cfg, tokens, strategy);
      const search = strategy === 'top-down' || strategy === 'bottom-up';
      verdicts[result.verdict]++;
      if (!search || result.verdict !== 'stopped') {
        expect(result.verdict).toBe(trees.length > 0 ? 'accepted' : 'rejected');
      }
      if (!search) return;
      const expected = trees.map(({ tree }) => tree).sort();
      if (result.outcome.includes('Stopped'))
        expect(expected).toEqual(expect.arrayContaining(parsesOf(result)));
      else expect(parsesOf(result).sort()).toEqual(expected);
    }),
    { numRuns: 1500 },
  );
  expect(Math.min(verdicts.accepted, verdicts.rejected)).toBeGreaterThan(30);
});

test('the best probability in CKY’s top cell is that of the likeliest tree', () => {
  const normal = fc.oneof(fc.tuple(terminal), fc.tuple(category, category));
  const grammars = grammarOf(normal, fc.constantFrom(0.1, 0.25, 0.6));
  fc.assert(
    fc.property(grammars, fc.array(word, { minLength: 1, maxLength: 4 }), (cfg, tokens) => {
      const best = Math.max(
        0,
        ...allTrees(cfg.productions, 'S', tokens, 1e6).map(({ probability }) => probability),
      );
      const top = trace(cfg, tokens, 'cky').steps.findLast(
        (step) => step.best && step.category === 'S' && step.end - step.start === tokens.length,
      );
      expect(top?.logProb ?? -Infinity).toBeCloseTo(Math.log(best), 9);
    }),
    { numRuns: 1000 },
  );
});

const TREE = fromBrackets('(S (A a (E)) (B b))');
const column = (kind, name) => derivationTable(TREE, kind).rows.map((row) => row[name]);

test('derivations rewrite the leftmost or the rightmost category', () => {
  expect(column('leftmost', 'form')).toEqual(['S', 'A B', 'a E B', 'a B', 'a b']);
  expect(column('rightmost', 'form')).toEqual(['S', 'A B', 'A b', 'a E b', 'a b']);
  expect(derivationSteps(TREE, 'rightmost').map(({ node }) => node)).toEqual([null, 0, 4, 1, 3]);
});

test('the pushdown automaton ends with an empty stack and no input', () => {
  expect(column('pushdown', 'stack')).toEqual(['S', 'A B', 'a E B', 'E B', 'B', 'b', 'ε']);
  expect(column('pushdown', 'input')).toEqual(['a b', 'a b', 'a b', 'b', 'b', 'b', 'ε']);
});
