import { stronglyConnected } from '../forest/components.ts';
import type { GrammarSymbol, Production } from './cfg.ts';
import { byCategory, isCategory } from './symbols.ts';

/** Categories that all lead to each other. */
export interface Loop {
  readonly members: ReadonlySet<string>;
  /** A shortest way round from the member that is written first. */
  readonly rules: readonly Production[];
}

type Follow = (rule: Production) => readonly GrammarSymbol[];

function wayRound(
  members: ReadonlySet<string>,
  rules: Map<string, Production[]>,
  follow: Follow,
): Production[] {
  const [first] = members;
  const arrivals = new Map<string, Production>();
  const queue = [first];
  for (const category of queue) {
    for (const rule of rules.get(category) ?? []) {
      for (const next of follow(rule)) {
        if (!isCategory(next) || !members.has(next) || arrivals.has(next)) continue;
        arrivals.set(next, rule);
        queue.push(next);
      }
    }
    if (arrivals.has(first)) break;
  }
  const way = [arrivals.get(first)!];
  while (way[way.length - 1].lhs !== first) way.push(arrivals.get(way[way.length - 1].lhs)!);
  return way.reverse();
}

/** The loops of the graph in which a rule leads from its left side to the symbols that `follow` picks. */
export function loopsOf(productions: readonly Production[], follow: Follow): Loop[] {
  const rules = byCategory(productions);
  const names = [...rules.keys()];
  const numbers = new Map<GrammarSymbol, number>(names.map((name, number) => [name, number]));
  const { loop } = stronglyConnected(names.length, names.keys(), (node) => {
    const next: number[] = [];
    for (const rule of rules.get(names[node])!)
      for (const symbol of follow(rule)) if (numbers.has(symbol)) next.push(numbers.get(symbol)!);
    return next;
  });
  const groups = Map.groupBy(names, (_, node) => loop[node]);
  groups.delete(-1);
  return [...groups.values()].map((group) => {
    const members = new Set(group);
    return { members, rules: wayRound(members, rules, follow) };
  });
}
