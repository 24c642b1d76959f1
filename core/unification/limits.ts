import type { CompiledRule } from './compile.ts';

/** Constituents one above the other over one span, each with a new structure. */
export const MOST_NESTED = 100;
/** Edges in one chart. */
export const MOST_EDGES = 500_000;
/** Different structures for one category over one span, before the restrictor is brought in, and after. */
export const CROWDED = 200;
export const MOST_VARIANTS = 20_000;
/** Passes in which the restrictor opens more paths. */
export const MOST_PASSES = 200;
/** Edges that a spoiled pass may still make, to find more paths to open. */
export const SPOILED_EDGES = 2000;

/** A pass was given up. */
export class Overflow extends Error {
  readonly limit: 'nested' | 'variants' | 'edges';
  /** The rule that made the last edge. */
  readonly rule: CompiledRule;
  readonly start: number;
  readonly end: number;

  constructor(limit: Overflow['limit'], rule: CompiledRule, start: number, end: number) {
    super(limit);
    this.limit = limit;
    this.rule = rule;
    this.start = start;
    this.end = end;
  }
}
