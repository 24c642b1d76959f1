import { extraRules } from '../../core/choice/extra-rules.ts';
import type { RuleUse } from '../../core/grammar/parser.ts';
import { formatCount } from '../numbers.ts';

export { type ExtraRule, extraRules } from '../../core/choice/extra-rules.ts';

/** The log of the rules' product. */
export function logProduct(rules: readonly { logProb: number | null; times?: number }[]): number {
  return rules.reduce((sum, { logProb, times = 1 }) => sum + (logProb ?? -Infinity) * times, 0);
}

function formatOdds(logOdds: number): string {
  if (logOdds < Math.log(2)) return Math.exp(logOdds).toFixed(logOdds < 0.01 ? 4 : 2);
  const log10 = logOdds / Math.LN10;
  return formatCount(`${10 ** (log10 % 1)}e${Math.floor(log10)}`);
}

/** One sentence that says which tree the grammar prefers, and by how much. */
export function verdict(
  a: readonly RuleUse[],
  b: readonly RuleUse[],
  titleA: string,
  titleB: string,
): string {
  const [logA, logB] = [logProduct(a), logProduct(b)];
  const [winner, loser] = logA > logB ? [titleA, titleB] : [titleB, titleA];
  if (Math.max(logA, logB) === -Infinity)
    return 'The grammar can build neither tree: each needs a rule that it lacks.';
  if (Math.min(logA, logB) === -Infinity) return `${loser} needs a rule that the grammar lacks.`;
  const logOdds = Math.abs(logA - logB);
  if (logOdds >= 5e-5) return `${winner} is ${formatOdds(logOdds)} times as likely as ${loser}.`;
  return extraRules(a, b).length + extraRules(b, a).length === 0
    ? 'A tie: both use the same rules, so the grammar cannot tell them apart.'
    : 'A tie: their rules differ, but multiply to the same probability.';
}
