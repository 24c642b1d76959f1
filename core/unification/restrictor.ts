/**
 * Cuts a constituent down to the parts that can interact with others (after Dymetman 1997).
 *
 * Readings that differ only in what nothing looks at, such as their semantics, then pack into one edge. The value
 * at each path that is not open is replaced by a stub. If a stub ever meets another value, the cut was too deep:
 * its path is opened and the sentence parsed again. A pass in which none does has made exactly the unifications
 * that the whole structures would, so nothing needs checking when its forest is unpacked.
 */
import { COMPLEX, Node, SET, STUB, UNIQUE } from '../features/node.ts';
import type { CompiledGrammar } from './compile.ts';
import { isUnmet, nodesBelow } from './demands.ts';

/** Paths in rules are opened from the start down to this depth. Deeper ones are opened when they are met. */
const SEEDED_DEPTH = 6;

interface Place {
  readonly id: number;
  readonly below: Map<number, Place>;
  open: boolean;
}

const isVariable = ({ kind, labels }: Node): boolean => kind === COMPLEX && labels.length === 0;

/** Builds a structure like this one, shallowest first. `visit` gives what replaces a child, or else a state with which to go into it. */
function rebuild<T>(
  root: Node,
  top: T,
  reusable: boolean,
  visit: (node: Node, above: T, label: number) => T | Node,
): Node {
  const made = new Map<Node, Node>();
  const pending: [Node, T][] = [];
  const keep = (node: Node, state: T): Node => {
    const copy = new Node(node.kind, node.payload, node.flags, reusable);
    made.set(node, copy);
    // No path leads into a set, so its members can meet nothing.
    if (node.kind !== SET) pending.push([node, state]);
    return copy;
  };
  const result = keep(root, top);
  for (const [node, state] of pending) {
    const copy = made.get(node)!;
    copy.labels = node.labels;
    copy.children = node.children.map((child, at) => {
      const known = made.get(child);
      if (known) return known;
      const next = visit(child, state, node.labels.at(at) ?? -1);
      return next instanceof Node ? next : keep(child, next);
    });
  }
  return result;
}

export function withoutMembers(root: Node, reusable: boolean): Node {
  return rebuild(root, null, reusable, (node) => (node.atom >= 0 ? node : null));
}

export class Restrictor {
  private readonly places: Place[] = [];
  private readonly root = this.addPlace();
  private readonly met = new Set<number>();
  private readonly hasDemands: boolean;

  /** Opens the category, and each path at which some rule says something of a daughter. */
  constructor(grammar: CompiledGrammar) {
    this.hasDemands = grammar.hasDemands;
    this.placeBelow(this.root, grammar.categoryLabel).open = true;
    const daughters = grammar.rules.flatMap(({ root, slots }) =>
      slots.flatMap(({ label }) => root.child(label) ?? []),
    );
    let level = [grammar.start, ...daughters].map((node): [Node, Place] => [node, this.root]);
    for (let depth = 0; depth < SEEDED_DEPTH; depth++) {
      level = level.flatMap(([node, place]) =>
        node.labels.flatMap((label, at): [Node, Place][] => {
          if (isVariable(node.children[at])) return [];
          const below = this.placeBelow(place, label);
          below.open = true;
          return [[node.children[at], below]];
        }),
      );
    }
  }

  private addPlace(): Place {
    const place = { id: this.places.length, below: new Map<number, Place>(), open: false };
    this.places.push(place);
    return place;
  }

  private placeBelow(place: Place, label: number): Place {
    let below = place.below.get(label);
    if (!below) place.below.set(label, (below = this.addPlace()));
    return below;
  }

  /** For the unifier to call when a stub meets a value. */
  readonly report = (place: number): void => void this.met.add(place);

  /** Whether the pass under way is already known to have cut too deep. */
  get isSpoiled(): boolean {
    return this.met.size > 0;
  }

  /** Opens the paths whose stubs were met, for the next pass. */
  refine(): void {
    for (const place of this.met) this.places[place].open = true;
    this.met.clear();
  }

  /** The nodes that stay: those at open paths, and those that hold a demand still to be met. */
  private kept(root: Node): Set<Node> {
    const kept = new Set([root]);
    const pending: [Node, Place][] = [[root, this.root]];
    const holdsDemand = (node: Node): boolean =>
      this.hasDemands && nodesBelow(node, true).values().some(isUnmet);
    for (const [node, place] of pending) {
      node.labels.forEach((label, at) => {
        const child = node.children[at];
        const below = this.placeBelow(place, label);
        if (!below.open && (kept.has(child) || !holdsDemand(child))) return;
        kept.add(child);
        if (child.labels.length > 0) pending.push([child, below]);
      });
    }
    return kept;
  }

  restrict(root: Node, reusable: boolean): Node {
    const kept = this.kept(root);
    const stubs = new Map<Node, Node>();
    return rebuild(root, this.root, reusable, (node, place, label) => {
      const below = this.placeBelow(place, label);
      if (below.open) return node.atom >= 0 ? node : below;
      if (node.atom < 0 && (kept.has(node) || isVariable(node) || node.kind === SET || node.kind === STUB))
        return below;
      // A stub keeps the identity of its node. An atom has none, so each of its places gets its own.
      const stub = stubs.get(node) ?? new Node(STUB, below.id, node.flags & ~UNIQUE, reusable);
      if (node.atom < 0) stubs.set(node, stub);
      return stub;
    });
  }
}
