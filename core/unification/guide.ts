import { type Forest, NO_EDGE, NO_RULE } from '../forest/forest.ts';
import type { Backbone } from './backbone.ts';
import type { CompiledRule } from './compile.ts';

/** The places at which rules are used in some parse of the backbone. No other place needs a unification. */
export class Guide {
  private readonly productions: readonly number[];
  /** By production, then start: the ends. */
  private readonly ends: Map<number, Set<number>>[] = [];

  constructor(backbone: Backbone, forest: Forest) {
    this.productions = backbone.productions;
    for (const node of forest.components.order) {
      for (let edge = forest.firstEdge[node]; edge !== NO_EDGE; edge = forest.nextEdge[edge]) {
        if (forest.rules[edge] === NO_RULE) continue;
        const byStart = (this.ends[forest.rules[edge]] ??= new Map());
        byStart.set(
          forest.starts[node],
          (byStart.get(forest.starts[node]) ?? new Set()).add(forest.ends[node]),
        );
      }
    }
  }

  starts(rule: CompiledRule, start: number): boolean {
    return this.ends[this.productions[rule.index]]?.has(start) ?? false;
  }

  /** The first place at or after `from` where the rule can end. */
  nextEnd(rule: CompiledRule, start: number, from: number): number | undefined {
    const ends = [...(this.ends[this.productions[rule.index]]?.get(start) ?? [])];
    return ends.sort((a, b) => a - b).find((end) => end >= from);
  }

  spans(rule: CompiledRule, start: number, end: number): boolean {
    return this.ends[this.productions[rule.index]]?.get(start)?.has(end) ?? false;
  }
}
