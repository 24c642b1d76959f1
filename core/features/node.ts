import type { Term } from './structure.ts';

// Kinds of node.
export const COMPLEX = 0;
export const ATOM = 1;
export const ONE_OF = 2;
export const NONE_OF = 3;
export const SET = 4;
export const TERM = 5;
/** Stands in the chart for a value that nothing has looked into. See restrictor.ts. */
export const STUB = 6;

// Flags. A node without any is defined.
/** Only constraining equations mention it. */
export const UNDEFINED = 1;
export const REQUIRED = 2;
export const FORBIDDEN = 4;
export const UNIQUE = 8;

export const NOTHING: readonly never[] = [];

export type Payload = string | readonly string[] | Term | number | null;

/** A node of a feature structure in the unifier's own form. Its permanent fields never change once it is built. */
export class Node {
  readonly kind: number;
  /** An atom's text, the sorted atoms of a choice, a term, or the place of a stub. */
  readonly payload: Payload;
  /** In a typed grammar, the node's type. */
  readonly flags: number;
  /** Feature numbers, rising. Sets and terms have children without labels. */
  labels: readonly number[] = NOTHING;
  children: readonly Node[] = NOTHING;
  /** Whether it can be on both sides of a unification, as a rule's nodes can. No copy shares such a node. */
  readonly reusable: boolean;
  /** For a plain atom, its number in the vocabulary. There is one node for each, and it is never forwarded. Else -1. */
  atom = -1;

  // The rest holds only while `generation` is the unifier's.
  generation = 0;
  forward: Node | null = null;
  newLabels: readonly number[] = NOTHING;
  newChildren: readonly Node[] = NOTHING;
  newFlags = 0;
  copy: Node | null = null;

  // For walks outside the unifier: `number` holds while `visit` is the walk's.
  visit = 0;
  number = 0;

  constructor(kind: number, payload: Payload, flags: number, reusable: boolean) {
    this.kind = kind;
    this.payload = payload;
    this.flags = flags;
    this.reusable = reusable;
  }

  child(label: number): Node | undefined {
    const at = this.labels.indexOf(label);
    return at < 0 ? undefined : this.children[at];
  }
}

let visits = 0;

/** A mark for `Node.visit` that no node has yet. */
export function newVisit(): number {
  return ++visits;
}

/** The features and atoms of one grammar, numbered in the order in which they come. */
export class Vocabulary {
  readonly features: string[] = [];
  private readonly labels = new Map<string, number>();
  private readonly atoms = new Map<string, Node>();

  label(feature: string): number {
    let label = this.labels.get(feature);
    if (label === undefined) this.labels.set(feature, (label = this.features.push(feature) - 1));
    return label;
  }

  atom(value: string): Node {
    let node = this.atoms.get(value);
    if (!node) {
      node = new Node(ATOM, value, 0, false);
      node.atom = this.atoms.size;
      this.atoms.set(value, node);
    }
    return node;
  }
}
