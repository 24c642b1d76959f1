import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { loadCfg, readCfg } from '../../../core/grammar/cfg-file.ts';
import { writeCfg } from '../../../core/grammar/cfg-writer.ts';
import { checkCfg } from '../../../core/grammar/check.ts';
import { toCnf } from '../../../core/grammar/cnf.ts';
import { insideOutside } from '../../../core/grammar/em.ts';
import { generate } from '../../../core/grammar/generate.ts';
import { createParser } from '../../../core/grammar/grammar.ts';
import { checkSums, normalize } from '../../../core/grammar/normalize.ts';
import { seededRandom } from '../../../core/grammar/random.ts';
import { runTestSentences } from '../../../core/grammar/test-sentences.ts';
import { weightsFromTrees } from '../../../core/grammar/weights.ts';
import { fromBrackets } from '../../../core/tree/brackets.ts';
import { totalProbability } from '../../reference/brute-force.ts';

const grammar = (text) => loadCfg(text.replaceAll(';', '\n'));
const probabilities = ({ productions }) => productions.map(({ probability }) => probability);
const probabilityOf = ({ productions, start }, words) => totalProbability(productions, start, words);
const sample = (name) => readFileSync(new URL(`../../../corpora/grammars/${name}`, import.meta.url), 'utf8');

describe('check', () => {
  test.each([
    ["S -> Nuon 'x' | 'y'; Noun -> 'n'", 'undefined', 1, 'did you mean Noun?'],
    ["S -> 'a'; B -> 'b'", 'unreachable', 2, 'B cannot be reached'],
    ["S -> 'a' | B; B -> 'b' B", 'unproductive', 2, 'needs B'],
    ["S -> O S | 'a'; O -> ε", 'cycle', 1, 'S -> O S'],
    ["S -> A 'x' | 'a'; A -> O S; O -> ε", 'left-recursion', 1, "S -> A 'x'; A -> O S"],
    ["S -> 'a' S | 'b'", 'regular', null, 'right-linear'],
    ["S -> S 'a' | 'b'", 'regular', null, 'left-linear'],
    ["S -> 'a' S 'b' | ε", 'not-regular', null, 'neither'],
    // The least root of z = 0.6 z² + 0.4 is 2/3.
    ["S -> S S [0.6] | 'a' [0.4]", 'inconsistent', null, '0.66667'],
  ])('%s is %s', (text, code, line, words) => {
    expect(checkCfg(grammar(text)).filter((found) => found.code === code)).toMatchObject([
      { line, message: expect.stringContaining(words) },
    ]);
  });

  test('a grammar on the edge of consistency has no warning', () => {
    const severities = checkCfg(grammar("S -> S S [0.5] | 'a' [0.5]")).map(({ severity }) => severity);
    expect(severities).toEqual(['info', 'info']);
  });
});

describe('Chomsky normal form', () => {
  const SENTENCES = ['', 'a', 'b', 'aa', 'ab', 'ba', 'abb', 'aab'].map((letters) => [...letters]);

  function randomGrammar(random, total) {
    const pick = (items) => items[Math.floor(random() * items.length)];
    const rules = ['S', 'A', 'B'].flatMap((lhs) =>
      [1, 2, 3].map(() => {
        const rhs = Array.from({ length: pick([0, 1, 1, 2, 3]) }, () => pick(['S', 'A', 'B', "'a'", "'b'"]));
        return `${lhs} -> ${rhs.join(' ')} [${0.05 + random() / 4}]`;
      }),
    );
    const { start, productions } = normalize(loadCfg(rules.join('\n')));
    const scaled = productions.map((rule) => ({ ...rule, probability: rule.probability * total }));
    return { start, productions: scaled };
  }

  function expectSameProbabilities(cfg) {
    const converted = loadCfg(writeCfg(toCnf(cfg)));
    for (const { lhs, rhs } of converted.productions) {
      const shape = rhs.map((symbol) => typeof symbol).join();
      if (shape === '') expect(lhs).toBe(converted.start);
      else expect(['object', 'string,string']).toContain(shape);
    }
    for (const words of SENTENCES)
      expect(probabilityOf(converted, words), writeCfg(cfg)).toBeCloseTo(probabilityOf(cfg, words), 7);
    return converted;
  }

  test('a rule of three keeps its probability through saving and loading', () => {
    const converted = loadCfg(writeCfg(toCnf(grammar("S -> A A A [0.3] | A A [0.7]; A -> 'a' [1.0]"))));
    expect(probabilityOf(converted, ['a', 'a', 'a'])).toBeCloseTo(0.3, 12);
  });

  test('random grammars keep the probabilities that brute force gives', () => {
    const random = seededRandom(3);
    for (let round = 0; round < 150; round++)
      expectSameProbabilities(randomGrammar(random, round % 2 ? 1 : 0.8));
  });

  test('a proper grammar with empty rules and cycles stays proper', () => {
    const cfg = grammar("S -> A S 'b' [0.3] | A [0.7]; A -> ε [0.4] | S [0.1] | 'a' [0.5]");
    expect(checkSums(expectSameProbabilities(cfg))).toEqual([]);
  });

  test('weights above 1 are moved to other rules, or refused when a sentence is above 1', () => {
    const rules = "A -> B [1] | C [1]; B -> 'a' [0.9]; C -> 'a' [0.9]";
    expectSameProbabilities(grammar(`S -> A 'b' [0.1]; ${rules}`));
    expect(() => toCnf(grammar(rules))).toThrow('above 1');
  });

  test('a grammar without probabilities keeps its sentences and gains none', () => {
    const parser = createParser(loadCfg(writeCfg(toCnf(grammar('S -> a S b | T; T -> S | ε')))));
    const accepted = SENTENCES.filter((tokens) => parser.parse({ tokens }, { best: 1 }).status === 'parsed');
    expect(accepted).toEqual([[], ['a', 'b']]);
  });
});

describe('weights', () => {
  const cfg = grammar('S -> Proper-Noun VP | VP; Proper-Noun -> Kim; VP -> left | ran | sat');
  const trees = [
    '(ROOT (S (Proper-Noun Kim) (VP-1 left)))',
    '(S (NP-SBJ (-NONE- *)) (VP Left))',
    '(S (VP ran))',
    '(X y)',
  ].map(fromBrackets);

  test('rules get their relative frequencies in stripped trees', () => {
    const result = weightsFromTrees(cfg, trees, { smoothing: 0 });
    expect(probabilities(result.cfg)).toEqual([1 / 3, 2 / 3, 1, 2 / 3, 1 / 3, 0]);
    expect(result).toMatchObject({ used: 3, skipped: 1 });
  });

  test('smoothing adds to every count', () => {
    const smoothed = weightsFromTrees(cfg, trees, { smoothing: 1 }).cfg;
    expect(probabilities(smoothed)).toEqual([2 / 5, 3 / 5, 1, 3 / 6, 2 / 6, 1 / 6]);
  });

  test('inside-outside finds that n words use S → S S n − 1 times', () => {
    const sentences = [[...'aaaa'], ['a'], ['b']];
    const last = [...insideOutside(grammar('S -> S S | a'), sentences, { iterations: 1, seed: 1 })].at(-1);
    expect(last.parsed).toBe(2);
    expect(probabilities(last.cfg)[0]).toBeCloseTo(3 / 8, 12);
  });

  test('the likelihood is that of brute force and never falls, with empty rules and cycles', () => {
    const sentences = ['ab', 'aab', 'b', 'abb'].map((letters) => [...letters]);
    const start = grammar('S -> A S | S B | B | A; A -> a | ε | S; B -> b | A B');
    let before = -Infinity;
    for (const step of insideOutside(start, sentences, { iterations: 8, seed: 5 })) {
      const expected = sentences.reduce((sum, words) => sum + Math.log(probabilityOf(step.cfg, words)), 0);
      expect(step.logLikelihood).toBeCloseTo(expected, 7);
      expect(step.logLikelihood).toBeGreaterThan(before);
      before = step.logLikelihood;
    }
  });
});

describe('generation', () => {
  const take = (text, count, seed = 1) => [...generate(grammar(text), { seed, maxLength: 12 }).take(count)];

  test('the seed decides the sentences', () => {
    const text = 'S -> a S | b S | c';
    expect(take(text, 20)).toEqual(take(text, 20));
    expect(take(text, 20)).not.toEqual(take(text, 20, 2));
  });

  test('sentences come as often as their probabilities say', () => {
    const found = take('S -> a S [0.25] | b [0.75]', 4000).filter(({ tree }) => tree === '(S a (S b))');
    expect(found.length / 4000).toBeCloseTo(0.1875, 1.5);
    expect(found[0].logProb).toBeCloseTo(Math.log(0.1875), 12);
  });

  test.each(['S -> S S S [0.999999] | a [0.000001]', 'S -> S [1] | a [1e-30]', 'S -> S S [0.9] | ε [0.1]'])(
    '%s gives sentences within the limit',
    (text) => expect(take(text, 3).filter(({ tokens }) => tokens.length <= 12)).toHaveLength(3),
  );

  test('a grammar with no sentence short enough says so', () => {
    expect(() => take('S -> a S', 1)).toThrow('derives no sentence');
    expect(() => take(`S -> ${'a '.repeat(13)}`, 1)).toThrow('13 words');
  });
});

describe('samples and test sentences', () => {
  test.each(['large-can.cfg', 'book-that-flight.cfg', 'miniature.pcfg', 'anbn.cfg'])(
    '%s passes its own',
    (name) => {
      const results = runTestSentences(
        createParser(loadCfg(sample(name))),
        sample(name.replace(/\w+$/, 'sentences')),
      );
      expect(results.length).toBeGreaterThan(4);
      expect(results.filter(({ passed }) => !passed)).toEqual([]);
    },
  );

  test('the miniature grammar warns of Proper-Noun and is used as given', () => {
    const { grammar: cfg, diagnostics } = readCfg(sample('miniature.pcfg'));
    expect(diagnostics).toMatchObject([{ message: expect.stringContaining('Proper-Noun sum to 0.8') }]);
    expect(probabilityOf(cfg, 'can you book TWA flights'.split(' '))).toBeCloseTo(4.32e-7 + 3.78e-7, 15);
  });

  test('a starred sentence fails when it parses, and comments are passed over', () => {
    const results = runTestSentences(createParser(grammar('S -> a | ε')), '# note\n*a\n\nb\n* b\nε');
    expect(results.map(({ line, passed }) => `${line} ${passed}`)).toEqual([
      '2 false',
      '4 false',
      '5 true',
      '6 true',
    ]);
  });
});
