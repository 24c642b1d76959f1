/** The tables of choosing, which the app and the command line share. `first` and `last` count words from 1. */
import type { RuleUse } from '../grammar/parser.ts';
import { extraRules } from './extra-rules.ts';
import { bitsOf, type Candidate } from './discriminant.ts';
import { alternativeWords, type Ambiguity, ambiguityText, discriminantText } from './wording.ts';

export const DISCRIMINANT_FIELDS = [
  'discriminant',
  'kind',
  'name',
  'first',
  'last',
  'words',
  'share',
  'bits',
  'count',
] as const;
export const AMBIGUITY_FIELDS = [
  'question',
  'kind',
  'first',
  'last',
  'words',
  'bits',
  'answer',
  'share',
  'text',
] as const;

export type DiscriminantRow = Record<(typeof DISCRIMINANT_FIELDS)[number], string | number | null>;
export type AmbiguityRow = Record<(typeof AMBIGUITY_FIELDS)[number], string | number>;

export function discriminantRows(
  tokens: readonly string[],
  candidates: readonly Candidate[],
): DiscriminantRow[] {
  return candidates.map((candidate) => {
    const { kind, name, start, end, share, count = null } = candidate;
    const place = { first: start + 1, last: end, words: tokens.slice(start, end).join(' ') };
    return {
      discriminant: discriminantText(candidate),
      kind,
      name,
      ...place,
      share,
      bits: bitsOf(share),
      count,
    };
  });
}

/** A row for each answer to each question. */
export function ambiguityRows(tokens: readonly string[], ambiguities: readonly Ambiguity[]): AmbiguityRow[] {
  return ambiguities.flatMap((ambiguity, index) => {
    const { kind, start, end, bits, alternatives } = ambiguity;
    const place = { first: start + 1, last: end, words: tokens.slice(start, end).join(' ') };
    const text = ambiguityText(tokens, ambiguity);
    return alternatives.map((each) => {
      const [lead, value] = alternativeWords(tokens, ambiguity, each);
      return { question: index + 1, kind, ...place, bits, answer: value || lead, share: each.share, text };
    });
  });
}

export const BALANCE_FIELDS = ['onlyIn', 'rule', 'times', 'logProb'] as const;

/** `logProb` is null for a rule that the grammar lacks. */
export interface BalanceRow {
  readonly onlyIn: string;
  readonly rule: string;
  readonly times: number;
  readonly logProb: number | null;
}

/** The rules that only one of two trees uses. */
export function balanceRows(uses: readonly (readonly RuleUse[])[], titles: readonly string[]): BalanceRow[] {
  return titles.flatMap((onlyIn, side) =>
    extraRules(uses[side], uses[1 - side]).map(({ rule, times, logProb }) => ({
      onlyIn,
      rule: `${rule.lhs} → ${rule.rhs.join(' ')}`,
      times,
      logProb,
    })),
  );
}
