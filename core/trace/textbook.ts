import type { Cfg, GrammarSymbol, Production } from '../grammar/cfg.ts';

/** A grammar as textbooks present it: phrase rules, and a lexicon that gives each word its tags. */
export interface TextbookGrammar {
  readonly start: string;
  /** By left side, without the lexicon's rules. */
  readonly rules: ReadonlyMap<string, readonly Production[]>;
  /** The words of each tag. A tag is a category, other than the start, whose every rule is a single word. */
  readonly tags: ReadonlyMap<string, ReadonlySet<string>>;
}

export function textbookGrammar({ start, productions }: Cfg): TextbookGrammar {
  const rules = Map.groupBy(productions, ({ lhs }) => lhs);
  const tags = new Map<string, Set<string>>();
  for (const [category, own] of rules) {
    const words = own.flatMap(({ rhs }) =>
      rhs.length === 1 && typeof rhs[0] !== 'string' ? rhs[0].word : [],
    );
    if (category === start || words.length < own.length) continue;
    tags.set(category, new Set(words));
    rules.delete(category);
  }
  return { start, rules, tags };
}

/** Whether the symbol is a category that rules expand, as against a word or a tag. */
export function isPhrase({ tags }: TextbookGrammar, symbol: GrammarSymbol): boolean {
  return typeof symbol === 'string' && !tags.has(symbol);
}

/** Whether a word or a tag fits the token. */
export function fits({ tags }: TextbookGrammar, symbol: GrammarSymbol, token: string): boolean {
  return typeof symbol === 'string' ? (tags.get(symbol)?.has(token) ?? false) : symbol.word === token;
}

export function symbolText(symbol: GrammarSymbol): string {
  if (typeof symbol === 'string') return symbol;
  return symbol.word.includes("'") ? `"${symbol.word}"` : `'${symbol.word}'`;
}

export function ruleText({ lhs, rhs }: Pick<Production, 'lhs' | 'rhs'>): string {
  return `${lhs} → ${rhs.map(symbolText).join(' ') || 'ε'}`;
}

const MOST_LISTED = 8;

/** `A`, `A or B`, `A, B or C`. */
export function alternatives(names: readonly string[]): string {
  const all = [...new Set(names)];
  const listed =
    all.length > MOST_LISTED
      ? [...all.slice(0, MOST_LISTED - 1), `${all.length - MOST_LISTED + 1} others`]
      : all;
  return listed.length < 2 ? listed.join('') : `${listed.slice(0, -1).join(', ')} or ${listed.at(-1)}`;
}
