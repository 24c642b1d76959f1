import { InputError } from '../errors.ts';
import { isWeighted, type WrittenGrammar } from '../grammar/cfg.ts';
import type { Sentence } from '../grammar/parser.ts';
import { withHeadedTags } from '../lexicalized/written/parser.ts';
import type { TreebankGrammar } from '../pcfg/treebank-grammar.ts';
import { LOGARITHMS, PLAIN } from './arithmetic.ts';
import { type PrefixModel, treebankModel, writtenModel } from './models.ts';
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

function predictorOf({ binary, read }: PrefixModel): Predictor {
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

/** Prefix probabilities and surprisal under a PCFG (Stolcke 1995; Hale 2001). The closures are computed once. */
export function createPredictor(grammar: TreebankGrammar | WrittenGrammar): Predictor {
  if (grammar.kind === 'treebank') return predictorOf(treebankModel(grammar));
  if (!isWeighted(grammar)) {
    throw new InputError(
      'this grammar has no probabilities, which surprisal needs; write them in, or estimate them',
    );
  }
  const forWords = predictorOf(writtenModel(grammar, false));
  let forTags: Predictor | undefined;
  return {
    surprisals: (sentence) =>
      (sentence.tags ? (forTags ??= predictorOf(writtenModel(grammar, true))) : forWords).surprisals(
        grammar.lexicalized ? withHeadedTags(sentence) : sentence,
      ),
  };
}
