import type { GrammarSymbol, Production } from './cfg.ts';

export const isCategory = (symbol: GrammarSymbol): symbol is string => typeof symbol === 'string';

export function byCategory(productions: readonly Production[]): Map<string, Production[]> {
  return Map.groupBy(productions, ({ lhs }) => lhs);
}

/** For each category that derives some string: how short one can be, and a first rule for that. */
export type Shortest = ReadonlyMap<string, { readonly length: number; readonly rule: Production }>;

/** The fewest words that the symbols derive; Infinity if they derive nothing. */
export function shortestOf(symbols: readonly GrammarSymbol[], shortest: Shortest): number {
  let length = 0;
  for (const symbol of symbols) length += isCategory(symbol) ? (shortest.get(symbol)?.length ?? Infinity) : 1;
  return length;
}

/** A rule is replaced only by a strictly better one, so following the rules never goes round a loop. */
export function shortestYields(productions: readonly Production[]): Shortest {
  const uses = new Map<string, Production[]>();
  for (const rule of productions) {
    for (const category of rule.rhs.filter(isCategory)) {
      const users = uses.get(category);
      if (!users) uses.set(category, [rule]);
      else if (users.at(-1) !== rule) users.push(rule);
    }
  }
  const shortest = new Map<string, { length: number; rule: Production }>();
  const pending = new Set(productions);
  for (const rule of pending) {
    pending.delete(rule);
    const length = shortestOf(rule.rhs, shortest);
    if (length >= (shortest.get(rule.lhs)?.length ?? Infinity)) continue;
    shortest.set(rule.lhs, { length, rule });
    for (const user of uses.get(rule.lhs) ?? []) pending.add(user);
  }
  return shortest;
}

export function reachableFrom(start: string, rules: ReadonlyMap<string, readonly Production[]>): Set<string> {
  const reached = new Set([start]);
  for (const category of reached)
    for (const { rhs } of rules.get(category) ?? [])
      for (const symbol of rhs) if (isCategory(symbol)) reached.add(symbol);
  return reached;
}

/** The rules that are in some tree of a sentence, with a probability above 0. */
export function usefulRules(start: string, productions: readonly Production[]): Production[] {
  const possible = productions.filter(({ probability }) => probability !== 0);
  const shortest = shortestYields(possible);
  const productive = possible.filter(({ rhs }) => shortestOf(rhs, shortest) < Infinity);
  const reached = reachableFrom(start, byCategory(productive));
  return productive.filter(({ lhs }) => reached.has(lhs));
}
