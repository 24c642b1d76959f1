import { ARCS, type Arena, FORWARD, NEW_ARCS, NEW_TYPE, NO_ARCS, STAMP, TYPE } from './arena.ts';
import type { ArenaUnifier } from './arena-unifier.ts';
import { BOTTOM, type Hierarchy, TOP } from './hierarchy.ts';
import { SUBSUMED, SUBSUMES } from './packing.ts';

const MOST_PATHS = 60;
/** A path is taken on after this many failures, and this many more for each path that is there already. */
const FAILURES = 2;
const VECTORS_A_BLOCK = 256;

/** The types at the check's paths. One made before the check had all its paths is shorter, and still sound. */
export type Vector = Int32Array;

interface Branch {
  readonly label: number;
  /** Its place in a vector, or -1. */
  place: number;
  failures: number;
  readonly below: Map<number, Branch>;
  /** Those of `below` that lead to a path of the check. */
  readonly used: Branch[];
}

const branch = (label: number): Branch => ({ label, place: -1, failures: 0, below: new Map(), used: [] });

/**
 * Compares the types at the paths where unification fails most often (Kiefer et al. 1999). It learns those paths from
 * the failures that get past it, so a grammar needs no list of them. It changes the time alone, never a result.
 */
export class QuickCheck {
  size = 0;
  private readonly arena: Arena;
  private readonly unifier: ArenaUnifier;
  private readonly hierarchy: Hierarchy;
  private readonly root = branch(-1);
  /** Vectors are cut from blocks, as each array of its own would cost more than filling it. */
  private readonly pools = [0, 1].map(() => ({ block: new Int32Array(0), used: 0 }));

  constructor(arena: Arena, unifier: ArenaUnifier, hierarchy: Hierarchy) {
    this.arena = arena;
    this.unifier = unifier;
    this.hierarchy = hierarchy;
  }

  /** After the unifier has failed. */
  noteFailure(): void {
    if (this.size === MOST_PATHS) return;
    const along = [this.root];
    for (const label of this.unifier.failure.toReversed()) {
      const { below } = along[along.length - 1];
      along.push(below.get(label) ?? below.set(label, branch(label)).get(label)!);
    }
    const end = along[along.length - 1];
    if (end.place >= 0 || ++end.failures < FAILURES * (1 + this.size)) return;
    end.place = this.size++;
    along.slice(1).forEach((next, depth) => along[depth].used.includes(next) || along[depth].used.push(next));
  }

  /** If `live`, of the node as it stands in the unifier's generation. `lasting` ones have blocks of their own. */
  vectorOf(node: number, live = false, lasting = false): Vector {
    const pool = this.pools[Number(lasting)];
    if (pool.used + this.size > pool.block.length)
      [pool.block, pool.used] = [new Int32Array(VECTORS_A_BLOCK * MOST_PATHS), 0];
    const vector = pool.block.subarray(pool.used, (pool.used += this.size));
    this.fill(vector, this.root, node, live ? this.unifier.generation : -1);
    return vector;
  }

  private fill(vector: Vector, { place, used }: Branch, node: number, generation: number): void {
    const { memory } = this.arena;
    while (memory[node + STAMP] === generation && memory[node + FORWARD] !== 0) node = memory[node + FORWARD];
    const isLive = memory[node + STAMP] === generation;
    const type = memory[node + (isLive ? NEW_TYPE : TYPE)];
    if (place >= 0) vector[place] = type;
    if (used.length === 0) return;
    const own = memory[node + (isLive ? NEW_ARCS : ARCS)];
    const arcs = own === NO_ARCS ? this.unifier.arcsOf(type) : own;
    for (let at = 0; at < used.length; at++) {
      const child = this.arena.valueOf(arcs, used[at].label);
      if (child !== 0) this.fill(vector, used[at], child, own === NO_ARCS ? -1 : generation);
    }
  }

  /** The directions in which one structure may subsume the other. The vectors are of one length. */
  directions(a: Vector, b: Vector): number {
    let possible = SUBSUMES | SUBSUMED;
    for (let at = 0; at < a.length && possible !== 0; at++) {
      if (a[at] === b[at]) continue;
      const met = this.hierarchy.meet(a[at], b[at]);
      possible &= met === b[at] ? SUBSUMES : met === a[at] ? SUBSUMED : 0;
    }
    return possible;
  }

  admits(a: Vector, b: Vector): boolean {
    const { hierarchy } = this;
    for (let at = 0, size = Math.min(a.length, b.length); at < size; at++) {
      if (a[at] !== b[at] && a[at] !== TOP && b[at] !== TOP && hierarchy.meet(a[at], b[at]) === BOTTOM)
        return false;
    }
    return true;
  }
}
