import { equivalent, hashOf } from '../features/compare.ts';
import type { Node } from '../features/node.ts';
import type { Clash } from '../features/structure.ts';
import type { Span } from '../tree/tree.ts';
import type { CompiledRule } from './compile.ts';
import type { Signature } from './quick-check.ts';

interface Packed extends Span {
  readonly structure: Node;
  /** Its node in the forest. */
  readonly node: number;
  readonly signature: Signature;
  /** How many constituents stand one above the other over its span, when it is first made. */
  readonly depth: number;
}

/** A finished constituent. */
export interface Constituent extends Packed {
  readonly bucket: number;
}

/** A rule in progress. Its structure has the mother and the daughters still to come; its signature is the next one's. */
export interface Item extends Packed {
  readonly rule: CompiledRule;
  readonly dot: number;
  /** The daughters with which it was first made, null for words. Kept only for twins.ts and to explain a failure. */
  readonly daughters: readonly (Node | null)[];
  /** For a rule that overlaps another, its daughters' nodes in the forest. Such items are not packed. */
  readonly trail: string;
}

/** A daughter that did not fit, or a demand that was not met. */
export interface Failure extends Span {
  /** Null for the start symbol. */
  readonly rule: CompiledRule | null;
  readonly dot: number;
  readonly daughters: Item['daughters'];
  readonly expected: Node;
  /** Null for a demand, which lies in `expected`. */
  readonly found: Node | null;
  readonly clash: Clash;
}

/** The edges of one kind over one span. Those whose structures subsume each other are one edge. */
export class Cell<T extends Packed> {
  private first: T | undefined;
  /** Made for the second edge: most cells have only one, and need no hashing. */
  private byHash: Map<number, T[]> | undefined;
  size = 0;

  /** The edge with this structure, which `make` supplies if it is new. */
  intern(structure: Node, make: () => T): T {
    if (!this.first) {
      this.size = 1;
      return (this.first = make());
    }
    this.byHash ??= new Map([[hashOf(this.first.structure), [this.first]]]);
    const hash = hashOf(structure);
    const alike = this.byHash.get(hash);
    const known = alike?.find((edge) => equivalent(edge.structure, structure));
    if (known) return known;
    this.size++;
    const edge = make();
    if (alike) alike.push(edge);
    else this.byHash.set(hash, [edge]);
    return edge;
  }
}
