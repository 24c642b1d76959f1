import { type Forest, NO_EDGE } from './forest.ts';
import { NO_NODE } from './hypergraph.ts';
import { invert } from './linear.ts';

const MAX_NEWTON_STEPS = 200;

function logSumOverEdges(forest: Forest, node: number, inside: Float64Array): number {
  let largest = -Infinity;
  let sum = 0;
  for (let edge = forest.firstEdge[node]; edge !== NO_EDGE; edge = forest.nextEdge[edge]) {
    const score = forest.scoreOf(edge, inside);
    if (score > largest) {
      sum = sum * Math.exp(largest - score) + 1;
      largest = score;
    } else if (score > -Infinity && largest < Infinity) {
      sum += Math.exp(score - largest);
    }
  }
  return largest + Math.log(sum);
}

/**
 * For a loop, the inverse of I − J, where J[v][u] is how often one expansion of v yields u on average.
 * So its entry [v][u] is the expected number of u at or below a v. Null if that is not finite.
 */
function expectedVisits(
  forest: Forest,
  nodes: readonly number[],
  inside: Float64Array,
): Float64Array[] | null {
  const indices = new Map(nodes.map((node, index) => [node, index]));
  const matrix = nodes.map((node, index) => {
    const row = new Float64Array(nodes.length);
    row[index] = 1;
    for (let edge = forest.firstEdge[node]; edge !== NO_EDGE; edge = forest.nextEdge[edge]) {
      for (const child of [forest.lefts[edge], forest.rights[edge]]) {
        const column = indices.get(child);
        if (column !== undefined) row[column] -= Math.exp(forest.scoreOf(edge, inside) - inside[node]);
      }
    }
    return row;
  });
  const visits = invert(matrix);
  return visits?.every((row, index) => row[index] > 0 && row.every((value) => value > -1e-9)) ? visits : null;
}

/** The least solution of a loop's equations by Newton's method (Etessami and Yannakakis 2009), in relative steps. */
function solveLoop(forest: Forest, nodes: readonly number[], inside: Float64Array): void {
  for (let round = 0; round < nodes.length && nodes.some((node) => inside[node] === -Infinity); round++) {
    for (const node of nodes) inside[node] = logSumOverEdges(forest, node, inside);
  }
  for (let step = 0; step < MAX_NEWTON_STEPS; step++) {
    const gaps = nodes.map((node) => Math.expm1(logSumOverEdges(forest, node, inside) - inside[node]));
    if (gaps.every((gap, index) => Math.abs(gap) < 4e-16 * (1 + Math.abs(inside[nodes[index]])))) return;
    const visits = expectedVisits(forest, nodes, inside);
    if (!visits) break;
    nodes.forEach((node, index) => {
      inside[node] += Math.log1p(visits[index].reduce((sum, count, other) => sum + count * gaps[other], 0));
    });
    if (step === MAX_NEWTON_STEPS - 1) return;
  }
  for (const node of nodes) inside[node] = Infinity;
}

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
    const visits = expectedVisits(forest, nodes, inside);
    if (!visits) {
      entropy = Infinity;
      return;
    }
    const counts = nodes.map((_, to) =>
      nodes.reduce((sum, node, from) => sum + uses[node] * visits[from][to], 0),
    );
    nodes.forEach((node, index) => {
      // Of all uses of a node, those that are not below another.
      posteriors[node] = Math.min(1, counts[index] / visits[index][index]);
      handDown(node, counts[index]);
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
