/**
 * Typed structures are made of the unifier's nodes, with a type in place of the flags. A node without arcs is
 * *closed*: it stands for its own copy of its type's constraint, which is spelled out only when something is added.
 */
import { COMPLEX, newVisit, Node } from '../features/node.ts';

export function closed(type: number): Node {
  return new Node(COMPLEX, null, type, true);
}

/** A copy that shares nothing. */
export function clone(root: Node, reusable: boolean): Node {
  const visit = newVisit();
  const copies: Node[] = [];
  const copyOf = (node: Node): Node => {
    if (node.visit === visit) return copies[node.number];
    const copy = new Node(COMPLEX, null, node.flags, reusable);
    node.visit = visit;
    node.number = copies.push(copy) - 1;
    copy.labels = node.labels;
    if (node.labels.length > 0) copy.children = node.children.map(copyOf);
    return copy;
  };
  return copyOf(root);
}

/** Reads structures as if no node were closed. The same place always gives the same node. */
export class Opener {
  private readonly constraintOf: (type: number) => Node;
  private readonly opened = new Map<Node, Node>();

  constructor(constraintOf: (type: number) => Node) {
    this.constraintOf = constraintOf;
  }

  /** A node with this one's arcs. */
  open(node: Node): Node {
    if (node.labels.length > 0) return node;
    const constraint = this.constraintOf(node.flags);
    if (constraint.labels.length === 0) return node;
    if (!this.opened.has(node)) this.opened.set(node, clone(constraint, true));
    return this.opened.get(node)!;
  }

  follow(node: Node | undefined, path: readonly number[]): Node | undefined {
    return path.reduce((above, label) => above && this.open(above).child(label), node);
  }
}
