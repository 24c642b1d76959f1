/** A rule as users see it, in any kind of grammar. */
export interface Rule {
  readonly lhs: string;
  readonly rhs: readonly string[];
  /** Whether the right side is a word. */
  readonly lexical: boolean;
  /** Occurrences in the treebank; null where none was counted. */
  readonly count: number | null;
  /** Given the left side; null in a grammar without probabilities. */
  readonly probability: number | null;
  /** In a written lexicalized grammar, the number on the arrow. */
  readonly head?: number;
}

/** `→`, or `→₂` in a rule that names its head among several children. */
export function arrowOf({ rhs, head }: Pick<Rule, 'rhs' | 'head'>): string {
  if (head === undefined || rhs.length < 2) return '→';
  return `→${String(head).replace(/\d/g, (digit) => '₀₁₂₃₄₅₆₇₈₉'[Number(digit)])}`;
}

export type RuleShape = Pick<Rule, 'lhs' | 'rhs' | 'lexical'>;

/** Equal for the same rule and for no other. */
export function ruleKey({ lhs, rhs, lexical }: RuleShape): string {
  return `${lhs}${lexical ? '\u0001' : '\u0000'}${rhs.join('\u0000')}`;
}
