import { plainLabel } from '../lexicalized/written/categories.ts';
import type { Rule } from './rule.ts';

export interface Terminal {
  readonly word: string;
}

/** A string is a category. */
export type GrammarSymbol = string | Terminal;

export interface Production {
  readonly lhs: string;
  /** Empty for an empty rule. */
  readonly rhs: readonly GrammarSymbol[];
  /** Null in a grammar without probabilities. */
  readonly probability: number | null;
  /** In a lexicalized grammar, the index of the head child. A word rule has none. */
  readonly head?: number;
  /** Where the rule is written, if it is. */
  readonly line?: number;
}

/** A context-free grammar, with probabilities on all of its rules or on none. No rule is in it twice. */
export interface Cfg {
  readonly start: string;
  readonly productions: readonly Production[];
  /**
   * Set in a grammar that was specialized to an input (`#% specialized` in its text). Its trees show `NP<0-2>`
   * as `NP`, and leave out the categories whose names start with `_<`.
   */
  readonly specialized?: true;
  /** Set where categories carry head words. Trees show `NP(man)` as `NP`. */
  readonly lexicalized?: true;
}

/** A grammar that someone wrote. Its text is what is stored, with its comments and layout. */
export interface WrittenGrammar extends Cfg {
  readonly kind: 'cfg' | 'lpcfg';
  readonly text: string;
}

export function isWeighted({ productions }: Cfg): boolean {
  return productions.length > 0 && productions[0].probability !== null;
}

/** How trees show a category. Null when its children take its place. */
export function labelOf(
  { specialized, lexicalized }: Pick<Cfg, 'specialized' | 'lexicalized'>,
  category: string,
): string | null {
  if (lexicalized) return plainLabel(category);
  if (!specialized) return category;
  return category.startsWith('_<') ? null : category.replace(/<[^<>]*>$/, '');
}

/** A word alone on the right is a lexical rule. Beside other symbols it stands in quotes. */
export function ruleOf({ lhs, rhs, probability, head }: Production): Rule {
  const lexical = rhs.length === 1 && typeof rhs[0] !== 'string';
  const show = (symbol: GrammarSymbol): string =>
    typeof symbol === 'string' ? symbol : lexical ? symbol.word : `'${symbol.word}'`;
  return {
    lhs,
    rhs: rhs.map(show),
    lexical,
    count: null,
    probability,
    ...(head !== undefined && { head: head + 1 }),
  };
}
