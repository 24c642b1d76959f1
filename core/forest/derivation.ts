import type { Child, Tree } from '../tree/tree.ts';
import type { Hypergraph } from './hypergraph.ts';

/** One choice of edges below a node of a forest. */
export interface Derivation {
  readonly node: number;
  /** The rule of its top edge, where the forest records it. */
  readonly rule: number | undefined;
  readonly logProb: number;
  readonly left: Derivation | undefined;
  readonly right: Derivation | undefined;
}

/** The derivation's nodes, parents first and left to right. */
export function* nodesOf(derivation: Derivation): Generator<number> {
  const pending = [derivation];
  for (let next = pending.pop(); next; next = pending.pop()) {
    yield next.node;
    if (next.right) pending.push(next.right);
    if (next.left) pending.push(next.left);
  }
}

/** What a derivation contributes to a tree: one phrase or word, or several if its node is hidden. */
export function childrenOf(graph: Hypergraph, derivation: Derivation): Child[] {
  const top: Child[] = [];
  const pending: [Derivation, Child[]][] = [[derivation, top]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [{ node, left, right }, sisters] = next;
    const word = graph.word(node);
    if (word !== undefined) {
      sisters.push(word);
      continue;
    }
    const label = graph.label(node);
    const children = label === null ? sisters : [];
    if (label !== null) sisters.push({ label, children });
    if (right) pending.push([right, children]);
    if (left) pending.push([left, children]);
  }
  return top;
}

export function treeOf(graph: Hypergraph, derivation: Derivation): Tree {
  const children = childrenOf(graph, derivation);
  return children.length === 1 && typeof children[0] !== 'string' ? children[0] : { label: '', children };
}

/** A view of a derivation with other numbers for its nodes. */
export function renumbered(
  { node, left, right, ...rest }: Derivation,
  numbers: readonly number[],
): Derivation {
  return {
    ...rest,
    node: numbers[node],
    get left() {
      return left && renumbered(left, numbers);
    },
    get right() {
      return right && renumbered(right, numbers);
    },
  };
}
