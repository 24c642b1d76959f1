import type { Cfg, GrammarSymbol } from '../grammar/cfg.ts';

export const NONE = -1;

/** A dotted rule, shared by all rules of a category that begin alike. */
export interface Dot {
  readonly id: number;
  readonly category: number;
  /** The dot before this one, and the symbol between them. Null and `NONE` at the start of a rule. */
  readonly previous: Dot | null;
  readonly symbol: number;
  readonly next: Dot[];
  /** The rule that ends here, as an index into the productions, or `NONE`. */
  rule: number;
  logProb: number;
  /** Whether no more words can follow inside the rule. */
  closed: boolean;
}

/** A grammar with numbers for its symbols: first the categories, then the words. */
export interface CompiledCfg {
  readonly names: readonly string[];
  readonly categories: ReadonlyMap<string, number>;
  readonly words: ReadonlyMap<string, number>;
  readonly start: number;
  readonly dotCount: number;
  /** By category: the dot at the start of its rules. */
  readonly roots: readonly Dot[];
  /** By symbol: whether it can cover no words. */
  readonly nullable: Uint8Array;
  /** By symbol: the dots just after it in the rules that can begin with it, where all before it is empty. */
  readonly openedBy: readonly (readonly Dot[])[];
  /** By category: the symbols that it can begin with. */
  readonly leftCorners: readonly (readonly number[])[];
  /** By category: the dots that end its rules that can be empty. */
  readonly emptyRules: readonly (readonly Dot[])[];
}

interface NumberedRule {
  readonly index: number;
  readonly category: number;
  readonly symbols: readonly number[];
}

/** Marks each category with a rule whose symbols are all marked, until there is no more. Linear in the grammar. */
function spread(rules: readonly NumberedRule[], marked: Uint8Array): Uint8Array {
  const waiting: number[][] = [];
  const ready: number[] = [];
  const missing = rules.map(({ symbols }, at) => {
    let count = 0;
    for (const symbol of symbols) {
      if (marked[symbol]) continue;
      (waiting[symbol] ??= []).push(at);
      count++;
    }
    if (count === 0) ready.push(at);
    return count;
  });
  for (const at of ready) {
    const { category } = rules[at];
    if (marked[category]) continue;
    marked[category] = 1;
    for (const other of waiting[category] ?? []) if (--missing[other] === 0) ready.push(other);
  }
  return marked;
}

function numberSymbols({ start, productions }: Cfg): Pick<CompiledCfg, 'categories' | 'words'> {
  const categories = new Map([[start, 0]]);
  const words = new Map<string, number>();
  for (const { lhs, rhs } of productions) {
    if (!categories.has(lhs)) categories.set(lhs, categories.size);
    for (const symbol of rhs) {
      if (typeof symbol !== 'string') words.set(symbol.word, 0);
      else if (!categories.has(symbol)) categories.set(symbol, categories.size);
    }
  }
  let next = categories.size;
  for (const word of words.keys()) words.set(word, next++);
  return { categories, words };
}

/**
 * Rules that can be in no tree are left out, so that every analysis in progress can be finished.
 * With `tagged`, any category may be given in the input, and so none is unproductive.
 */
export function compileCfg(cfg: Cfg, tagged = false): CompiledCfg {
  const { categories, words } = numberSymbols(cfg);
  const names = [...categories.keys(), ...words.keys()];
  const idOf = (symbol: GrammarSymbol): number =>
    typeof symbol === 'string' ? categories.get(symbol)! : words.get(symbol.word)!;
  const possible = cfg.productions
    .map(({ lhs, rhs }, index) => ({ index, category: idOf(lhs), symbols: rhs.map(idOf) }))
    .filter(({ index }) => cfg.productions[index].probability !== 0);
  const productive = spread(possible, new Uint8Array(names.length).fill(1, tagged ? 0 : categories.size));
  const rules = possible.filter(({ symbols }) => symbols.every((symbol) => productive[symbol]));
  const nullable = spread(rules, new Uint8Array(names.length));

  const dots: Dot[] = [];
  const addDot = (category: number, previous: Dot | null, symbol: number): Dot => {
    const dot = {
      id: dots.length,
      category,
      previous,
      symbol,
      next: [],
      rule: NONE,
      logProb: 0,
      closed: true,
    };
    dots.push(dot);
    previous?.next.push(dot);
    return dot;
  };
  const roots = Array.from(categories.values(), (category) => addDot(category, null, NONE));
  const after = names.map((): Map<Dot, Dot> | undefined => undefined);
  for (const { index, category, symbols } of rules) {
    let dot = roots[category];
    for (const symbol of symbols) {
      const steps = (after[symbol] ??= new Map());
      let next = steps.get(dot);
      if (!next) steps.set(dot, (next = addDot(category, dot, symbol)));
      dot = next;
    }
    dot.rule = index;
    dot.logProb = Math.log(cfg.productions[index].probability ?? 1);
  }

  const openedBy = names.map((): Dot[] => []);
  const emptyRules = roots.map((): Dot[] => []);
  const leftCorners = roots.map((root) => {
    const corners = new Set<number>();
    const empty = [root];
    for (const dot of empty) {
      if (dot.rule !== NONE) emptyRules[root.category].push(dot);
      for (const next of dot.next) {
        openedBy[next.symbol].push(next);
        corners.add(next.symbol);
        if (nullable[next.symbol]) empty.push(next);
      }
    }
    return [...corners];
  });

  const wordy = new Set(tagged ? names.keys() : words.values());
  for (const symbol of wordy) for (const { category } of openedBy[symbol]) wordy.add(category);
  for (const dot of dots.toReversed()) {
    if (dot.previous && (!dot.closed || wordy.has(dot.symbol))) dot.previous.closed = false;
  }
  const dotCount = dots.length;
  return { names, categories, words, start: 0, dotCount, roots, nullable, openedBy, leftCorners, emptyRules };
}
