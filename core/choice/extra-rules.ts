import type { RuleUse } from '../grammar/parser.ts';
import { ruleKey, type RuleShape } from '../grammar/rule.ts';

export interface ExtraRule {
  readonly rule: RuleShape;
  /** How many more times than the other tree this one uses it. */
  readonly times: number;
  /** Of one use; null when the grammar lacks the rule. */
  readonly logProb: number | null;
}

/** In a lexicalized or latent grammar, what a rule is worth depends on where it is used. */
const useKey = (use: RuleUse): string => `${use.logProb?.toFixed(9)} ${ruleKey(use)}`;

/** What is left of one tree's rules once those of the other have cancelled, least likely first. */
export function extraRules(ours: readonly RuleUse[], theirs: readonly RuleUse[]): ExtraRule[] {
  const others = Map.groupBy(theirs, useKey);
  return [...Map.groupBy(ours, useKey)]
    .map(([key, uses]) => {
      const { lhs, rhs, lexical, logProb } = uses[0];
      return { rule: { lhs, rhs, lexical }, logProb, times: uses.length - (others.get(key)?.length ?? 0) };
    })
    .filter(({ times }) => times > 0)
    .sort((a, b) => (a.logProb ?? -Number.MAX_VALUE) - (b.logProb ?? -Number.MAX_VALUE));
}
