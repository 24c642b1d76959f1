/**
 * Quasi-destructive unification (Tomabechi 1991) with structure sharing (Tomabechi 1992).
 *
 * Unifying writes only to fields that hold for one generation, so a failure costs no copy and is undone by
 * `reset`. Several unifications can share a generation. `copy` then reads the result off, sharing what has not
 * changed. Nothing recurses, and a node is forwarded before its children are looked at, so cycles end.
 */
import { toStructure } from './convert.ts';
import {
  ATOM,
  COMPLEX,
  FORBIDDEN,
  Node,
  NONE_OF,
  NOTHING,
  ONE_OF,
  REQUIRED,
  SET,
  STUB,
  TERM,
  UNDEFINED,
  UNIQUE,
  Vocabulary,
} from './node.ts';
import type { Clash } from './structure.ts';
import { termText } from './terms.ts';

/** Marks in `Node.copy` a node whose children are being copied. */
const COPYING = new Node(COMPLEX, null, 0, false);

/** Generations are numbered across all unifiers, so that none mistakes another's marks for its own. */
let generations = 0;

/** The flags of two nodes made one, or -1 if one forbids what the other has or needs. */
function mergeFlags(a: number, b: number): number {
  const either = a | b;
  if (a & b & UNDEFINED) return either & REQUIRED && either & FORBIDDEN ? -1 : either;
  return either & FORBIDDEN || a & b & UNIQUE ? -1 : either & UNIQUE;
}

function admits({ kind, payload }: Node, value: string): boolean {
  if (kind === ATOM) return payload === value;
  return (payload as string[]).includes(value) === (kind === ONE_OF);
}

const isAtomic = ({ kind }: Node): boolean => kind === ATOM || kind === ONE_OF || kind === NONE_OF;

export class Unifier {
  readonly vocabulary: Vocabulary;
  /** Told of each stub that meets a value. The unification goes on as if the two fitted. */
  onStub: (place: number) => void = () => {};
  protected generation = ++generations;
  // The pairs of one `unify`, in the order of their depth, each with the pair above it and the feature between.
  private readonly lefts: Node[] = [];
  private readonly rights: Node[] = [];
  private readonly parents: number[] = [];
  private readonly via: number[] = [];
  protected pairs = 0;
  private current = 0;
  private readonly path: Node[] = [];
  private readonly nextChild: number[] = [];

  constructor(vocabulary = new Vocabulary()) {
    this.vocabulary = vocabulary;
  }

  /** Forgets all unifications. */
  reset(): void {
    this.generation = ++generations;
  }

  /** The node that now stands for this one, with its temporary fields in force. */
  resolve(node: Node): Node {
    for (;;) {
      if (node.generation !== this.generation) {
        node.generation = this.generation;
        node.forward = node.copy = null;
        node.newLabels = node.labels;
        node.newChildren = node.children;
        node.newFlags = node.flags;
        return node;
      }
      if (!node.forward) return node;
      // Halving the path keeps chains short.
      node = node.forward = node.forward.forward ?? node.forward;
    }
  }

  protected queue(left: Node, right: Node, label: number): void {
    const at = this.pairs++;
    this.lefts[at] = left;
    this.rights[at] = right;
    this.parents[at] = this.current;
    this.via[at] = label;
  }

  /** After a failure, `clash` says why, and only `reset` makes the unifier usable again. */
  unify(left: Node, right: Node): boolean {
    this.pairs = 0;
    this.queue(left, right, -1);
    for (this.current = 0; this.current < this.pairs; this.current++) {
      const a = this.resolve(this.lefts[this.current]);
      const b = this.resolve(this.rights[this.current]);
      if (a !== b && !this.merge(a, b)) return false;
    }
    return true;
  }

  protected merge(a: Node, b: Node): boolean {
    const flags = a.newFlags === 0 && b.newFlags === 0 ? 0 : mergeFlags(a.newFlags, b.newFlags);
    if (flags < 0) return false;
    if (a.kind === COMPLEX && a.newLabels.length === 0) return this.join(a, b, flags);
    if (b.kind === COMPLEX && b.newLabels.length === 0) return this.join(b, a, flags);
    // Keeping the right node lets a finished constituent be shared where a rule adds nothing to it.
    if (a.kind === COMPLEX && b.kind === COMPLEX) return this.mergeArcs(a, b) && this.join(a, b, flags);
    return this.mergeValues(a, b, flags) || this.mergeValues(b, a, flags) || this.mergeAlike(a, b, flags);
  }

  /** Makes `kept` stand for `gone` too. */
  private join(gone: Node, kept: Node, flags: number): true {
    let target = kept;
    if (kept.kind === ATOM && flags === 0 && kept.atom < 0) {
      kept.forward = target = this.resolve(this.vocabulary.atom(kept.payload as string));
    }
    if (gone.atom < 0) gone.forward = target;
    if (target.atom < 0) target.newFlags = flags;
    return true;
  }

  protected mergeArcs(a: Node, b: Node): true {
    const { newLabels: aLabels, newChildren: aChildren } = a;
    const { newLabels: bLabels, newChildren: bChildren } = b;
    let missing = 0;
    for (let i = 0, j = 0; i < aLabels.length; i++) {
      while (j < bLabels.length && bLabels[j] < aLabels[i]) j++;
      if (j === bLabels.length || bLabels[j] !== aLabels[i]) missing++;
      else if (aChildren[i] !== bChildren[j]) this.queue(aChildren[i], bChildren[j], aLabels[i]);
    }
    if (missing === 0) return true;
    const labels: number[] = [];
    const children: Node[] = [];
    for (let i = 0, j = 0; i < aLabels.length || j < bLabels.length;) {
      const fromA = j === bLabels.length || (i < aLabels.length && aLabels[i] < bLabels[j]);
      if (!fromA && i < aLabels.length && aLabels[i] === bLabels[j]) i++;
      labels.push(fromA ? aLabels[i] : bLabels[j]);
      children.push(fromA ? aChildren[i++] : bChildren[j++]);
    }
    b.newLabels = labels;
    b.newChildren = children;
    return true;
  }

  /** The cases in which `kept` already says all that `other` does. */
  private mergeValues(kept: Node, other: Node, flags: number): boolean {
    if (other.kind === STUB) {
      this.onStub(other.payload as number);
      if (kept.kind === STUB) this.onStub(kept.payload as number);
      return this.join(other, kept, flags);
    }
    if (kept.kind === STUB) return false;
    if (kept.kind === ATOM && isAtomic(other)) {
      // A plain atom cannot take on uniqueness, so the other one is kept instead.
      return (
        !(kept.atom >= 0 && flags !== 0) &&
        admits(other, kept.payload as string) &&
        this.join(other, kept, flags)
      );
    }
    // What is not an atom is none of the atoms.
    if (other.kind === NONE_OF && !isAtomic(kept)) return this.join(other, kept, flags);
    // A constraint on what must not be below a node holds of a value that has no features.
    const isMoot = other.kind === COMPLEX && (other.newFlags & (UNDEFINED | REQUIRED)) === UNDEFINED;
    return isMoot && kept.kind !== NONE_OF && this.join(other, kept, flags);
  }

  private mergeAlike(a: Node, b: Node, flags: number): boolean {
    if (a.kind === SET && b.kind === SET) {
      if (a.newChildren.length > 0) b.newChildren = [...b.newChildren, ...a.newChildren];
      return this.join(a, b, flags);
    }
    if (a.kind === TERM || b.kind === TERM) {
      const comparable = [a, b].every(({ kind }) => kind === TERM || kind === ATOM);
      if (!comparable || (!this.meetsStub(a, b) && this.meaning(a) !== this.meaning(b))) return false;
      return a.kind === ATOM ? this.join(b, a, flags) : this.join(a, b, flags);
    }
    if (!isAtomic(a) || !isAtomic(b) || a.kind === ATOM || b.kind === ATOM) return false;
    const both = [...new Set([...(a.payload as string[]), ...(b.payload as string[])])].sort();
    const negated = a.kind === NONE_OF && b.kind === NONE_OF;
    const values = negated ? both : both.filter((value) => admits(a, value) && admits(b, value));
    if (values.length === 0 && !negated) return false;
    const single = values.length === 1 && !negated;
    const met = new Node(
      single ? ATOM : negated ? NONE_OF : ONE_OF,
      single ? values[0] : values,
      flags,
      false,
    );
    this.join(a, this.resolve(met), flags);
    return this.join(b, this.resolve(met), flags);
  }

  /** Reports the stubs inside terms that are being compared, and says whether there were any. */
  private meetsStub(...terms: Node[]): boolean {
    const nodes = new Set(terms);
    for (const node of nodes) for (const child of node.newChildren) nodes.add(this.resolve(child));
    const stubs = [...nodes].filter(({ kind }) => kind === STUB);
    for (const { payload } of stubs) this.onStub(payload as number);
    return stubs.length > 0;
  }

  /** Equal for terms that differ only in the names of bound variables. */
  private meaning(node: Node): string {
    return termText(toStructure(this.snapshot(node), this.vocabulary), { canonical: true });
  }

  /** A resolved node's value in short. */
  protected describe(node: Node): string {
    const { kind, payload, newFlags, newLabels } = node;
    if (newFlags & FORBIDDEN) return 'not allowed';
    if (kind === TERM) return termText(toStructure(this.snapshot(node), this.vocabulary));
    if (kind === ATOM) return newFlags & UNIQUE ? `'${payload as string}'` : (payload as string);
    if (kind === ONE_OF) return `{${(payload as string[]).join(', ')}}`;
    if (kind === NONE_OF) return (payload as string[]).map((value) => `~${value}`).join(' ');
    if (kind !== COMPLEX) return kind === SET ? 'a set' : '…';
    if (newLabels.length === 0) return newFlags & REQUIRED ? 'required' : 'present';
    return `[${newLabels
      .map((label) => this.vocabulary.features[label])
      .sort()
      .join(', ')}]`;
  }

  /** The features that lead to the pair being merged, or to the one at which the last `unify` failed. */
  failurePath(): number[] {
    const path: number[] = [];
    for (let at = this.current; at > 0; at = this.parents[at]) if (this.via[at] >= 0) path.push(this.via[at]);
    return path.reverse();
  }

  /** The shallowest reason why the last `unify` failed. */
  clash(): Clash {
    const path = this.failurePath().map((label) => this.vocabulary.features[label]);
    const [left, right] = [this.lefts, this.rights].map((side) =>
      this.describe(this.resolve(side[this.current])),
    );
    return { path, left, right };
  }

  /** A copy of a node as it now stands, which leaves the generation open for more unifications. */
  snapshot(root: Node): Node {
    const copies = new Map<Node, Node>();
    const copyOf = (source: Node): Node => {
      const node = this.resolve(source);
      if (node.atom < 0 && !copies.has(node))
        copies.set(node, new Node(node.kind, node.payload, node.newFlags, true));
      return copies.get(node) ?? node;
    };
    const top = copyOf(root);
    for (const [node, copy] of copies) {
      copy.labels = node.newLabels;
      copy.children = node.newChildren.map(copyOf);
    }
    return top;
  }

  /**
   * The result as a structure of its own. After this, the generation serves only for more copies, which share
   * with this one. With `reusable` it shares nothing, and can later meet structures that were built from it.
   */
  copy(root: Node, reusable: boolean): Node {
    const top = this.resolve(root);
    if (top.atom >= 0 || top.copy) return top.copy ?? top;
    const { path, nextChild } = this;
    path[0] = top;
    nextChild[0] = 0;
    top.copy = COPYING;
    for (let depth = 0; depth >= 0;) {
      const node = path[depth];
      const children = node.newChildren;
      let at = nextChild[depth];
      for (; at < children.length; at++) {
        if (children[at].atom >= 0) continue;
        const child = this.resolve(children[at]);
        if (child.atom >= 0) continue;
        // A cycle: the copy must exist before its children do.
        if (child.copy === COPYING)
          child.copy = new Node(child.kind, child.payload, child.newFlags, reusable);
        if (child.copy) continue;
        child.copy = COPYING;
        path[depth + 1] = child;
        nextChild[depth + 1] = 0;
        break;
      }
      if (at < children.length) {
        nextChild[depth++] = at + 1;
      } else {
        this.finishCopy(node, reusable);
        depth--;
      }
    }
    return top.copy;
  }

  private finishCopy(node: Node, reusable: boolean): void {
    const { newChildren } = node;
    let children: Node[] | undefined;
    for (let at = 0; at < newChildren.length; at++) {
      if (newChildren[at].atom >= 0) continue;
      const child = this.resolve(newChildren[at]);
      const copy = child.copy ?? child;
      if (copy !== newChildren[at]) (children ??= newChildren.slice())[at] = copy;
    }
    const unchanged = !children && newChildren === node.children && node.newFlags === node.flags;
    if (node.copy === COPYING) {
      const shared = unchanged && !reusable && !node.reusable;
      node.copy = shared ? node : new Node(node.kind, node.payload, node.newFlags, reusable);
      if (shared) return;
    }
    node.copy!.labels = node.newLabels;
    node.copy!.children = children ?? (newChildren.length > 0 ? newChildren : NOTHING);
  }
}
