import { type Forest, NO_EDGE } from './forest.ts';
import { NO_NODE } from './hypergraph.ts';

/** Counting through loops is #P-hard. Past this many steps in them, or this depth, further turns are left out. */
const LOOP_BUDGET = 4_000_000;
const LOOP_DEPTH = 1000;

export interface Counts {
  /** For each node below the root. */
  readonly counts: readonly bigint[];
  /** False when they are only lower bounds. */
  readonly complete: boolean;
}

/** The numbers of trees in which no category dominates itself over the same span. */
export function countNodes(forest: Forest): Counts {
  const { firstEdge, nextEdge, lefts, rights } = forest;
  const counts = new Array<bigint>(forest.size).fill(0n);
  let budget = LOOP_BUDGET;
  let complete = true;

  function sumOverEdges(node: number, countOf: (child: number) => bigint): bigint {
    let sum = 0n;
    for (let edge = firstEdge[node]; edge !== NO_EDGE; edge = nextEdge[edge]) {
      const left = lefts[edge] === NO_NODE ? 1n : countOf(lefts[edge]);
      sum += rights[edge] === NO_NODE || left === 0n ? left : left * countOf(rights[edge]);
    }
    return sum;
  }

  function countLoop(nodes: readonly number[]): void {
    const bits = new Map(nodes.map((node, index) => [node, BigInt(index)]));
    const cost = 1 + (nodes.length >> 5);
    const known = new Map<string, bigint>();
    /** `above` has a bit for each of the loop's categories on the path from the root. */
    function below(node: number, above: bigint, depth: number): bigint {
      const index = bits.get(node);
      if (index === undefined) return counts[node];
      if ((budget -= cost) < 0 || depth > LOOP_DEPTH) {
        complete = false;
        return 0n;
      }
      const bit = 1n << index;
      if (above & bit) return 0n;
      const key = `${node} ${above.toString(32)}`;
      let count = known.get(key);
      if (count !== undefined) return count;
      const path = forest.isCategory(node) ? above | bit : above;
      known.set(key, (count = sumOverEdges(node, (child) => below(child, path, depth + 1))));
      return count;
    }
    // Every node has a cycle-free derivation, even if the budget ran out before one was found.
    for (const node of nodes) counts[node] = below(node, 0n, 0) || 1n;
  }

  const countOf = (child: number): bigint => counts[child];
  forest.bottomUp((node) => (counts[node] = sumOverEdges(node, countOf)), countLoop);
  return { counts, complete };
}
