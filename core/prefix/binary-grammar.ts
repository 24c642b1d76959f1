import type { Cfg, GrammarSymbol } from '../grammar/cfg.ts';

export interface BinaryRule {
  readonly parent: number;
  /** At most two. */
  readonly children: readonly number[];
  readonly probability: number;
}

/** A PCFG over numbered symbols: categories, words, and the starts of long right sides. The start symbol is 0. */
export interface BinaryGrammar {
  readonly size: number;
  readonly rules: readonly BinaryRule[];
  readonly categories: ReadonlyMap<string, number>;
  readonly words: ReadonlyMap<string, number>;
  /** The symbols that can stand right over a token, each with its total probability of doing so. */
  readonly lexical: ReadonlyMap<number, number>;
}

/** Right sides that start alike share their symbols. `tags` has the mass of lexical rules that `cfg` leaves out. */
export function binaryGrammar(cfg: Cfg, tags: ReadonlyMap<string, number>): BinaryGrammar {
  const categories = new Map([[cfg.start, 0]]);
  const words = new Map<string, number>();
  const pairs = new Map<string, number>();
  const rules: BinaryRule[] = [];
  let size = 1;

  function intern(table: Map<string, number>, key: string): number {
    if (!table.has(key)) table.set(key, size++);
    return table.get(key)!;
  }

  function join(left: number, right: number): number {
    const key = `${left} ${right}`;
    if (!pairs.has(key)) rules.push({ parent: intern(pairs, key), children: [left, right], probability: 1 });
    return pairs.get(key)!;
  }

  const numberOf = (symbol: GrammarSymbol): number =>
    typeof symbol === 'string' ? intern(categories, symbol) : intern(words, symbol.word);
  for (const { lhs, rhs, probability } of cfg.productions) {
    const symbols = rhs.map(numberOf);
    const parent = numberOf(lhs);
    if (!probability) continue;
    const children = symbols.length > 2 ? [symbols.slice(0, -1).reduce(join), symbols.at(-1)!] : symbols;
    rules.push({ parent, children, probability });
  }
  const lexical = new Map([...words.values()].map((word) => [word, 1]));
  for (const [tag, mass] of tags) if (mass > 0) lexical.set(numberOf(tag), mass);
  return { size, rules, categories, words, lexical };
}

/** For each symbol, the rules that have it as a child. */
export function usesOf(size: number, rules: readonly BinaryRule[]): BinaryRule[][] {
  const uses = Array.from({ length: size }, (): BinaryRule[] => []);
  for (const rule of rules) for (const child of rule.children) uses[child].push(rule);
  return uses;
}
