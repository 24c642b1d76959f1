import { COMPLEX, Node, type Vocabulary } from '../features/node.ts';
import { Unifier } from '../features/unifier.ts';
import { BOTTOM, type Hierarchy } from './hierarchy.ts';
import { clone } from './nodes.ts';

/** Constraints that compute, as append-lists do, need not end on a cyclic list. */
const MOST_PAIRS = 500_000;

/** Marks in `Node.copy` a node whose children are being copied. */
const COPYING = new Node(COMPLEX, null, 0, false);

export interface Signature {
  readonly hierarchy: Hierarchy;
  readonly vocabulary: Vocabulary;
  /** Never unified itself: only copies are. */
  readonly constraintOf: (type: number) => Node;
}

/** Copies of one type's constraint, of which one generation may need several. */
interface Stock {
  readonly copies: Node[];
  generation: number;
  used: number;
}

/** The unifier with types: two nodes meet in their types' greatest lower bound, and take on its constraint. */
export class TypedUnifier extends Unifier {
  /** How many nodes its results have taken so far. */
  made = 0;
  private readonly hierarchy: Hierarchy;
  private readonly constraintOf: Signature['constraintOf'];
  private readonly stocks = new Map<number, Stock>();

  constructor({ hierarchy, vocabulary, constraintOf }: Signature) {
    super(vocabulary);
    this.hierarchy = hierarchy;
    this.constraintOf = constraintOf;
  }

  /** A copy of a type's constraint that this generation has not used. */
  constraint(type: number): Node {
    let stock = this.stocks.get(type);
    if (!stock) this.stocks.set(type, (stock = { copies: [], generation: 0, used: 0 }));
    if (stock.generation !== this.generation) stock.used = 0;
    stock.generation = this.generation;
    if (stock.used === stock.copies.length) stock.copies.push(clone(this.constraintOf(type), true));
    return stock.copies[stock.used++];
  }

  protected override merge(a: Node, b: Node): boolean {
    const left = a.newFlags;
    const right = b.newFlags;
    const type = left === right ? left : this.hierarchy.meet(left, right);
    if (type === BOTTOM || this.pairs > MOST_PAIRS) return false;
    const leftIsOpen = a.newLabels.length > 0;
    const rightIsOpen = b.newLabels.length > 0;
    if (leftIsOpen && rightIsOpen) this.mergeArcs(a, b);
    const kept = leftIsOpen && !rightIsOpen ? a : b;
    (kept === a ? b : a).forward = kept;
    kept.newFlags = type;
    const isMet = (leftIsOpen && type === left) || (rightIsOpen && type === right);
    if (!isMet && (leftIsOpen || rightIsOpen)) this.queue(this.constraint(type), kept, -1);
    return true;
  }

  protected override describe(node: Node): string {
    return this.hierarchy.nameOf(node.newFlags);
  }

  /**
   * The result as a structure of its own, without the root's features that `deleted` marks. Null if it is cyclic.
   * As with `copy`, it shares what has not changed unless it is `reusable`, and the generation is spent.
   */
  result(root: Node, reusable: boolean, deleted?: Uint8Array): Node | null {
    const top = this.resolve(root);
    if (!deleted) return this.acyclicCopy(top, reusable);
    const { newLabels: labels, newChildren: children } = top;
    top.newChildren = children.filter((_, at) => !deleted[labels[at]]);
    top.newLabels = labels.filter((label) => !deleted[label]);
    const copy = this.acyclicCopy(top, reusable);
    [top.newLabels, top.newChildren] = [labels, children];
    return copy && this.isAcyclic(top) ? copy : null;
  }

  /** Walks what has not been copied. */
  private isAcyclic(node: Node): boolean {
    const { newChildren } = node;
    node.copy = COPYING;
    for (let at = 0; at < newChildren.length; at++) {
      const child = this.resolve(newChildren[at]);
      if (child.copy ? child.copy === COPYING : !this.isAcyclic(child)) return false;
    }
    node.copy = node;
    return true;
  }

  private acyclicCopy(node: Node, reusable: boolean): Node | null {
    const { newChildren } = node;
    let children: Node[] | undefined;
    node.copy = COPYING;
    for (let at = 0; at < newChildren.length; at++) {
      const next = newChildren[at];
      if (next.generation !== this.generation && next.children.length === 0 && !next.reusable && !reusable)
        continue;
      const child = this.resolve(next);
      const copy = child.copy ?? this.acyclicCopy(child, reusable);
      if (copy === null || copy === COPYING) return null;
      if (copy !== newChildren[at]) (children ??= newChildren.slice())[at] = copy;
    }
    const unchanged = !children && newChildren === node.children && node.newFlags === node.flags;
    if (unchanged && !reusable && !node.reusable) return (node.copy = node);
    const copy = (node.copy = new Node(COMPLEX, null, node.newFlags, reusable));
    this.made++;
    copy.labels = node.newLabels;
    copy.children = children ?? newChildren;
    return copy;
  }

  /** After `result` gave null: the path to a node that holds itself. */
  cycle(root: Node): string[] {
    const path: string[] = [];
    const seen = new Set<Node>();
    for (let node = this.resolve(root); !seen.has(node);) {
      seen.add(node);
      const at = node.newChildren.findIndex((child) => this.resolve(child).copy === COPYING);
      path.push(this.vocabulary.features[node.newLabels[at]]);
      node = this.resolve(node.newChildren[at]);
    }
    return path;
  }
}
