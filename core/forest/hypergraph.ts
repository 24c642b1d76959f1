import type { Span } from '../tree/tree.ts';

export const NO_NODE = -1;

/** One way to build a node, from up to two others. Longer rules pass through nodes that are no categories. */
export interface Edge {
  readonly logProb: number;
  readonly left: number;
  readonly right: number;
  /** No derivation through this edge scores more, up to rounding. */
  readonly bound: number;
  /** As in `Forest.rules`, where the forest records it. */
  readonly rule?: number;
}

/** A packed forest as far as listing its trees needs one. A parser may keep it implicit in its chart. */
export interface Hypergraph {
  /** `NO_NODE` when there is no parse. */
  readonly root: number;
  /** The node's edges; it may leave out those that cannot be in its `wanted` best derivations. */
  edges(node: number, wanted: number): readonly Edge[];
  /** The same number for all nodes that can dominate each other; -1 for a node that cannot dominate itself. */
  loop(node: number): number;
  /** Whether the node is a category over a span, which a cycle-free tree may not have twice on one path. */
  isCategory(node: number): boolean;
  /** Null for a node whose children take its place in a tree. */
  label(node: number): string | null;
  /** Defined for the leaves that are words. */
  word(node: number): string | undefined;
  span(node: number): Span;
}
