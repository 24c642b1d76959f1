import type { Surprisals } from './surprisal.ts';

/** Sentences of probability 0 are counted in `leftOut` and in nothing else. */
export interface Perplexity {
  readonly sentences: number;
  readonly tokens: number;
  readonly leftOut: number;
  readonly unknownTokens: number;
  readonly logProb: number;
  /** Per prediction: each token, and each sentence's end. Null without a sentence. */
  readonly perplexity: number | null;
}

export function perplexityOf(all: Iterable<Surprisals>): Perplexity {
  const totals = { sentences: 0, tokens: 0, leftOut: 0, unknownTokens: 0, logProb: 0 };
  for (const { words, logProb } of all) {
    if (logProb === null) {
      totals.leftOut++;
      continue;
    }
    totals.sentences++;
    totals.tokens += words.length;
    totals.unknownTokens += words.filter(({ unknown }) => unknown).length;
    totals.logProb += logProb;
  }
  const { sentences, tokens, logProb } = totals;
  return { ...totals, perplexity: sentences > 0 ? Math.exp(-logProb / (tokens + sentences)) : null };
}
