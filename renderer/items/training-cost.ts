import { DEFAULT_LATENT, type Training } from '../../core/pcfg/treebank-grammar.ts';

/** CPU seconds for a million tokens, without a tagger. `latent` is one grammar of `RATED_ROUNDS` rounds. */
const RATES = { plain: 10, markov: 25, lexicalized: 60, latent: 140 };
const RATED_ROUNDS = 5;
/** Each round doubles the subcategories and merges half of the splits back. */
const ROUND_FACTOR = 1.6;
const TAGGER_RATES = { plain: 0, markov: 0, lexicalized: 450, latent: 2500 };
/** Past this many tokens a tagger makes fewer passes, and takes no longer. */
const TAGGER_TOKENS = 45_000;

/** A rough forecast of the wait. Only a latent model's parts run side by side. */
export function trainingSeconds(training: Training, tokens: number, cores: number): number {
  const { model, rounds = DEFAULT_LATENT.rounds, grammars = DEFAULT_LATENT.grammars } = training;
  const tagger = (TAGGER_RATES[model] * Math.min(tokens, TAGGER_TOKENS)) / 1e6;
  const grammar = (RATES[model] * tokens) / 1e6;
  if (model !== 'latent') return grammar + tagger;
  const each = grammar * ROUND_FACTOR ** (rounds - RATED_ROUNDS);
  return Math.max(each, tagger, (tagger + grammars * each) / cores);
}

/** No more exact than the forecast is. */
export function describeWait(seconds: number): string {
  if (seconds < 7.5) return 'seconds';
  if (seconds < 55) return `about ${Math.round(seconds / 10) * 10} s`;
  if (seconds < 5400) return `about ${Math.round(seconds / 60)} min`;
  return `about ${Math.round(seconds / 3600)} h`;
}
