import { COMPLEX, type Node } from '../features/node.ts';

const DEEPEST = 4;
const MOST_BITS = 1024;
/** A word has 32 bits. */
const SHIFT = 5;
const LOW = 31;

/** What a structure has at the checked paths: bits for its atoms, then as many for the atoms that those rule out. */
export type Signature = readonly number[];

interface PathNode {
  readonly below: (PathNode | undefined)[];
  /** By atom: its bit. */
  readonly bits: Map<number, number>;
  /** The bit for any other atom. */
  other: number;
  /** The words and masks that hold all the bits of this path. */
  readonly masks: [word: number, mask: number][];
}

const newPath = (): PathNode => ({ below: [], bits: new Map(), other: -1, masks: [] });

/**
 * A cheap test that two structures have no different atoms at the same shallow path (Kiefer et al. 1999).
 * The paths are those at which rules' daughters have atoms. A signature is also the restricted form in which the
 * chart predicts (Shieber 1985): there are finitely many, so prediction ends even on left recursion.
 */
export class QuickCheck {
  private readonly root = newPath();
  private readonly words: number;

  constructor(daughters: readonly Node[]) {
    let bits = 0;
    const claim = ({ masks }: PathNode): number => {
      const word = bits >> SHIFT;
      if (masks.at(-1)?.[0] !== word) masks.push([word, 0]);
      masks[masks.length - 1][1] |= 1 << (bits & LOW);
      return bits++;
    };
    let level = daughters.map((node): [Node, PathNode] => [node, this.root]);
    for (let depth = 0; depth < DEEPEST; depth++) {
      const next: typeof level = [];
      for (const [node, path] of level) {
        if (node.kind !== COMPLEX) continue;
        node.children.forEach((child, at) => {
          if (child.atom < 0 && child.labels.length === 0) return;
          const below = (path.below[node.labels[at]] ??= newPath());
          if (child.atom < 0) next.push([child, below]);
          else if (!below.bits.has(child.atom) && bits < MOST_BITS) {
            if (below.other < 0) below.other = claim(below);
            below.bits.set(child.atom, claim(below));
          }
        });
      }
      level = next;
    }
    this.words = (bits + LOW) >> SHIFT;
  }

  signature(node: Node): Signature {
    const signature = new Array<number>(2 * this.words).fill(0);
    this.fill(signature, node, this.root);
    return signature;
  }

  private fill(signature: number[], { labels, children }: Node, path: PathNode): void {
    for (let at = 0; at < labels.length; at++) {
      const below = labels[at] < path.below.length ? path.below[labels[at]] : undefined;
      if (!below) continue;
      const child = children[at];
      if (child.atom < 0) {
        this.fill(signature, child, below);
      } else if (below.other >= 0) {
        const bit = below.bits.get(child.atom) ?? below.other;
        const { masks } = below;
        for (let index = 0; index < masks.length; index++)
          signature[this.words + masks[index][0]] |= masks[index][1];
        signature[bit >> SHIFT] |= 1 << (bit & LOW);
        signature[this.words + (bit >> SHIFT)] &= ~(1 << (bit & LOW));
      }
    }
  }

  mayUnify(a: Signature, b: Signature): boolean {
    const { words } = this;
    for (let word = 0; word < words; word++) if (a[word] & b[words + word]) return false;
    return true;
  }
}
