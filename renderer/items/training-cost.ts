import { DEFAULT_LATENT, type Training } from '../../core/pcfg/treebank-grammar.ts';

/** CPU seconds for a million tokens. `grammar` is one latent grammar at the default number of rounds. */
const RATES = { plain: 15, markov: 30, lexicalized: 200, tagger: 1000, grammar: 800 };
/** Each round doubles the subcategories and merges half of the splits back. */
const ROUND_FACTOR = 2;

/** A rough forecast of the wait. Only a latent model's parts run side by side. */
export function trainingSeconds(training: Training, tokens: number, cores: number): number {
  const { model, rounds = DEFAULT_LATENT.rounds, grammars = DEFAULT_LATENT.grammars } = training;
  if (model !== 'latent') return (RATES[model] * tokens) / 1e6;
  const each = RATES.grammar * ROUND_FACTOR ** (rounds - DEFAULT_LATENT.rounds);
  return (Math.max(each, RATES.tagger, (RATES.tagger + grammars * each) / cores) * tokens) / 1e6;
}

/** No more exact than the forecast is. */
export function describeWait(seconds: number): string {
  if (seconds < 7.5) return 'seconds';
  if (seconds < 55) return `about ${Math.round(seconds / 10) * 10} s`;
  if (seconds < 5400) return `about ${Math.round(seconds / 60)} min`;
  return `about ${Math.round(seconds / 3600)} h`;
}
