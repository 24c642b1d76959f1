import type { Node } from '../features/node.ts';
import { BOTTOM, TOP } from './hierarchy.ts';
import type { Signature, TypedUnifier } from './typed-unifier.ts';

const MOST_PATHS = 60;
/** A path is taken on after this many failures, and this many more for each path that is there already. */
const FAILURES = 2;

/** The types at the check's paths. One made before the check had all its paths is shorter, and still sound. */
export type Vector = Int32Array;

interface Branch {
  /** Its place in a vector, or -1. */
  place: number;
  failures: number;
  readonly below: Map<number, Branch>;
  /** Those of `below` that lead to a path of the check. */
  readonly used: [label: number, Branch][];
}

const branch = (): Branch => ({ place: -1, failures: 0, below: new Map(), used: [] });

/**
 * Compares the types at the paths where unification fails most often (Kiefer et al. 1999). It learns those paths from
 * the failures that get past it, so a grammar needs no list of them. It changes the time alone, never a result.
 */
export class QuickCheck {
  size = 0;
  private readonly signature: Signature;
  private readonly root = branch();

  constructor(signature: Signature) {
    this.signature = signature;
  }

  noteFailure(path: readonly number[]): void {
    if (this.size === MOST_PATHS) return;
    const along = [this.root];
    for (const label of path) {
      const { below } = along[along.length - 1];
      along.push(below.get(label) ?? below.set(label, branch()).get(label)!);
    }
    const end = along[path.length];
    if (end.place >= 0 || ++end.failures < FAILURES * (1 + this.size)) return;
    end.place = this.size++;
    path.forEach((label, depth) => {
      if (!along[depth].used.some(([known]) => known === label))
        along[depth].used.push([label, along[depth + 1]]);
    });
  }

  /** With a unifier, of the node as it stands in that unifier's generation. */
  vectorOf(node: Node, unifier?: TypedUnifier): Vector {
    const vector = new Int32Array(this.size);
    this.fill(vector, this.root, node, unifier);
    return vector;
  }

  private fill(vector: Vector, { place, used }: Branch, from: Node, unifier: TypedUnifier | undefined): void {
    const node = unifier ? unifier.resolve(from) : from;
    const type = unifier ? node.newFlags : node.flags;
    if (place >= 0) vector[place] = type;
    if (used.length === 0) return;
    const live = unifier && node.newLabels.length > 0 ? unifier : undefined;
    const open = live || node.labels.length > 0 ? node : this.signature.constraintOf(type);
    const labels = live ? open.newLabels : open.labels;
    for (let next = 0; next < used.length; next++) {
      const at = labels.indexOf(used[next][0]);
      if (at >= 0) this.fill(vector, used[next][1], (live ? open.newChildren : open.children)[at], live);
    }
  }

  /** Whether one of the two structures may subsume the other. The vectors are of one length. */
  mayBeOrdered(a: Vector, b: Vector): boolean {
    let [above, below] = [true, true];
    for (let at = 0; at < a.length && (above || below); at++) {
      if (a[at] === b[at]) continue;
      const met = this.signature.hierarchy.meet(a[at], b[at]);
      above &&= met === b[at];
      below &&= met === a[at];
    }
    return above || below;
  }

  admits(a: Vector, b: Vector): boolean {
    const { hierarchy } = this.signature;
    for (let at = 0, size = Math.min(a.length, b.length); at < size; at++) {
      if (a[at] !== b[at] && a[at] !== TOP && b[at] !== TOP && hierarchy.meet(a[at], b[at]) === BOTTOM)
        return false;
    }
    return true;
  }
}
