import { type Forest, NO_EDGE } from './forest.ts';
import { NO_NODE } from './hypergraph.ts';
import { logSumOverEdges, loopUses, solveLoop } from './loops.ts';

/** Each node's log probability, summed over all its derivations, loops included. Infinity where the sum diverges. */
export function insideScores(forest: Forest): Float64Array {
  const inside = new Float64Array(forest.size).fill(-Infinity);
  forest.bottomUp(
    (node) => (inside[node] = logSumOverEdges(forest, node, inside)),
    (nodes) => solveLoop(forest, nodes, inside),
  );
  return inside;
}

export interface Expectations {
  /** The expected number of uses of each edge in a parse. */
  readonly edges: Float64Array;
  /** The probability that a parse holds each node. */
  readonly posteriors: Float64Array;
  /** Of the distribution over parses, in bits. Infinity when parses have no finite expected size. */
  readonly entropy: number;
}

/** The outside pass. It carries expected uses rather than outside scores, so nothing can underflow that matters. */
export function expectations(forest: Forest, inside: Float64Array): Expectations {
  const uses = new Float64Array(forest.size);
  const edges = new Float64Array(forest.lefts.length);
  const posteriors = new Float64Array(forest.size);
  let entropy = 0;

  function handDown(node: number, count: number): void {
    for (let edge = forest.firstEdge[node]; edge !== NO_EDGE; edge = forest.nextEdge[edge]) {
      const logShare = forest.scoreOf(edge, inside) - inside[node];
      if (!(logShare > -Infinity)) continue;
      edges[edge] = count * Math.exp(logShare);
      entropy -= (edges[edge] * logShare) / Math.LN2;
      if (forest.lefts[edge] !== NO_NODE) uses[forest.lefts[edge]] += edges[edge];
      if (forest.rights[edge] !== NO_NODE) uses[forest.rights[edge]] += edges[edge];
    }
  }

  function handDownLoop(nodes: readonly number[]): void {
    const found = loopUses(
      forest,
      nodes,
      inside,
      nodes.map((node) => uses[node]),
    );
    if (!found) {
      entropy = Infinity;
      return;
    }
    nodes.forEach((node, index) => {
      posteriors[node] = Math.min(1, found.topmost[index]);
      handDown(node, found.counts[index]);
    });
  }

  const groups: (number | readonly number[])[] = [];
  const collect = (group: number | readonly number[]): unknown => groups.push(group);
  forest.bottomUp(collect, collect);
  if (forest.root !== NO_NODE) uses[forest.root] = 1;
  for (const group of groups.reverse()) {
    if (typeof group !== 'number') {
      handDownLoop(group);
      continue;
    }
    posteriors[group] = Math.min(1, uses[group]);
    handDown(group, uses[group]);
  }
  return { edges, posteriors, entropy: Math.max(0, entropy) };
}
