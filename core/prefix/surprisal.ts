import { InputError } from '../errors.ts';
import { type Cfg, isWeighted } from '../grammar/cfg.ts';
import type { Grammar } from '../grammar/grammar.ts';
import type { Sentence } from '../grammar/parser.ts';
import { phrasalCfg, WordScores } from '../pcfg/as-cfg.ts';
import type { TreebankGrammar } from '../pcfg/treebank-grammar.ts';
import { LOGARITHMS, PLAIN } from './arithmetic.ts';
import { type BinaryGrammar, binaryGrammar } from './binary-grammar.ts';
import { PrefixChart, type Reading } from './prefix-chart.ts';
import { convertTables, type Tables, tablesOf } from './tables.ts';

/** Null stands for a probability of 0. Logs are natural, and surprisals are in bits. */
export interface Surprisals {
  readonly words: readonly {
    readonly token: string;
    /** Summed over all sentences that begin with the tokens up to this one. */
    readonly prefixLogProb: number | null;
    readonly surprisal: number | null;
    readonly unknown: boolean;
  }[];
  /** Of the sentence's ending here. With it, the surprisals add up to `logProb`. */
  readonly endSurprisal: number | null;
  readonly logProb: number | null;
}

export interface Predictor {
  surprisals(sentence: Sentence): Surprisals;
}

interface Model {
  readonly binary: BinaryGrammar;
  read(sentence: Sentence): { readings: Reading[]; unknown: boolean }[];
}

function writtenModel(cfg: Cfg): Model {
  if (!isWeighted(cfg)) {
    throw new InputError(
      'this grammar has no probabilities, which surprisal needs; write them in, or estimate them',
    );
  }
  const binary = binaryGrammar(cfg);
  return {
    binary,
    read: ({ tokens, tags }) =>
      (tags ?? tokens).map((token) => {
        const symbol = binary.words.get(token);
        return {
          readings: symbol === undefined ? [] : [{ symbol, logProb: 0 }],
          unknown: symbol === undefined,
        };
      }),
  };
}

function treebankModel(grammar: TreebankGrammar): Model {
  const masses = new Map<string, number>();
  for (const { lhs, lexical, probability } of grammar.rules) {
    if (lexical) masses.set(lhs, (masses.get(lhs) ?? 0) + probability);
  }
  const binary = binaryGrammar(phrasalCfg(grammar), masses);
  const words = new WordScores(grammar);
  return {
    binary,
    read: (sentence) =>
      words.of(sentence).map((scores, at) => ({
        readings: scores.map(({ category, logProb }) => ({
          symbol: binary.categories.get(category)!,
          logProb,
        })),
        unknown: sentence.tags ? scores.length === 0 : !words.knows(sentence.tokens[at]),
      })),
  };
}

/** Prefix probabilities and surprisal under a PCFG (Stolcke 1995; Hale 2001). The closures are computed here, once. */
export function createPredictor(grammar: Grammar): Predictor {
  const { binary, read } = grammar.kind === 'treebank' ? treebankModel(grammar) : writtenModel(grammar);
  const tables = tablesOf(binary);
  const fitsPlain = [tables, tables.leftCorners, tables.units].every(({ weights }) =>
    weights.every(PLAIN.isSafe),
  );
  let inLogs: Tables | undefined;

  /** Scaling cannot save an analysis that falls 10¹⁰⁰ behind the best and may yet win. Logarithms can, but are slow. */
  function stepsOf(readings: readonly Reading[][]): number[] {
    if (fitsPlain) {
      const chart = new PrefixChart(tables, PLAIN, readings);
      const steps = chart.run();
      if (!chart.outOfRange) return steps;
    }
    inLogs ??= convertTables(tables, LOGARITHMS);
    return new PrefixChart(inLogs, LOGARITHMS, readings).run();
  }

  function surprisals(sentence: Sentence): Surprisals {
    if (sentence.lattice) throw new InputError('surprisal is defined for sentences, not for lattices');
    const tokens = read(sentence);
    const steps = stepsOf(tokens.map(({ readings }) => readings));
    let sum = 0;
    const sums = steps.map((step) => (sum += step));
    const bits = (at: number): number | null => (at < steps.length ? 0 - steps[at] / Math.LN2 : null);
    return {
      words: tokens.map(({ unknown }, at) => ({
        token: sentence.tokens[at],
        prefixLogProb: sums[at] ?? null,
        surprisal: bits(at),
        unknown,
      })),
      endSurprisal: bits(tokens.length),
      logProb: sums[tokens.length] ?? null,
    };
  }

  return { surprisals };
}
