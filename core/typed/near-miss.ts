import type { TypedChart } from './chart.ts';
import type { Edge } from './edge.ts';
import type { Filters } from './filters.ts';
import type { TypedGrammar } from './grammar.ts';
import type { Instance, TypedRule } from './rules.ts';

/** A clash of two plain values, such as `sg` and `pl`, is likelier to be the user's fault than one of whole lists or signs. */
const VALUE_COST = 2;
const STRUCTURE_COST = 5;
const MOST_COST = 12;
const MOST_TRIES = 150;

export type Miss =
  | { readonly rule: TypedRule; readonly daughters: readonly Edge[] }
  | { readonly root: Instance; readonly edge: Edge };

/** Of all the unifications that failed, finds the one that came nearest to succeeding, and so is worth telling. */
export class NearMisses {
  private readonly grammar: TypedGrammar;
  private readonly filters: Filters;

  constructor(grammar: TypedGrammar, filters: Filters) {
    this.grammar = grammar;
    this.filters = filters;
  }

  /** The cheapest of the first candidates. The earlier wins a tie. */
  nearest(candidates: IteratorObject<Miss>): Miss | undefined {
    const { filters } = this;
    const isValue = (type: number): boolean => this.grammar.types.constraintOf(type).labels.length === 0;
    let best: Miss | undefined;
    let least = MOST_COST + 1;
    for (const miss of candidates.take(MOST_TRIES)) {
      let cost = 0;
      filters.unifier.excuse = (a, b) =>
        (cost += isValue(a) && isValue(b) ? VALUE_COST : STRUCTURE_COST) < least;
      if ('root' in miss) filters.isRoot(miss.edge, miss.root);
      else filters.unify(miss.rule, miss.daughters);
      filters.unifier.excuse = undefined;
      if (cost > 0 && (cost < least || !best)) [best, least] = [miss, Math.min(least, cost)];
      if (least === VALUE_COST) break;
    }
    return best;
  }

  /** What could have covered a stretch that nothing covers, the widest first; but before that, the roots. */
  *candidates(chart: TypedChart): Generator<Miss> {
    const { grammar, filters } = this;
    const size = chart.tokens.length;
    const latest = (start: number, end: number): Edge[] => chart.edgesOver(start, end).toReversed();
    for (const edge of latest(0, size)) for (const root of grammar.roots) yield { root, edge };
    const binary = grammar.rules.filter(({ paths }) => paths.length === 2);
    for (let length = size; length > 1; length--) {
      for (let start = 0, end = length; end <= size; start++, end++) {
        if (length < size && chart.edgesOver(start, end).length > 0) continue;
        for (let split = start + 1; split < end; split++) {
          const [lefts, rights] = [latest(start, split), latest(split, end)];
          for (const rule of lefts.length > 0 && rights.length > 0 ? binary : []) {
            const sides = [lefts, rights];
            const [key, other] = rule.order;
            const keys = sides[key].filter(
              (edge) =>
                filters.admits(edge, rule, key) &&
                filters.unify(rule, key === 0 ? [edge] : [undefined, edge]),
            );
            const others =
              keys.length > 0 ? sides[other].filter((edge) => filters.feeds(edge.rule, rule, other)) : [];
            for (const a of keys)
              for (const b of others) yield { rule, daughters: key === 0 ? [a, b] : [b, a] };
          }
        }
      }
    }
  }
}
