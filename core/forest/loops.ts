/** Sums over the endless derivations of a forest's loops. */
import { type Forest, NO_EDGE } from './forest.ts';
import { invert } from './linear.ts';

/** Loops up to this size are solved with dense matrices. Larger ones, which cyclic input makes, are iterated. */
const DENSE_NODES = 300;
const MAX_NEWTON_STEPS = 200;
/** Node updates after which an iteration that has not settled is given up. */
const MAX_UPDATES = 3_000_000;

export function logSumOverEdges(forest: Forest, node: number, inside: Float64Array): number {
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

/** For each node of a loop, how often one expansion of it yields each other one, on average: the matrix J. */
function yields(forest: Forest, nodes: readonly number[], inside: Float64Array): Map<number, number>[] {
  const indices = new Map(nodes.map((node, index) => [node, index]));
  return nodes.map((node) => {
    const row = new Map<number, number>();
    for (let edge = forest.firstEdge[node]; edge !== NO_EDGE; edge = forest.nextEdge[edge]) {
      const share = Math.exp(forest.scoreOf(edge, inside) - inside[node]);
      for (const child of [forest.lefts[edge], forest.rights[edge]]) {
        const column = indices.get(child);
        if (column !== undefined) row.set(column, (row.get(column) ?? 0) + share);
      }
    }
    return row;
  });
}

/** The inverse of I − J: its entry [v][u] is the expected number of u at or below a v. Null if that is not finite. */
function expectedVisits(rows: readonly Map<number, number>[]): Float64Array[] | null {
  const visits = invert(
    rows.map((row, index) =>
      Float64Array.from(rows, (_, column) => Number(column === index) - (row.get(column) ?? 0)),
    ),
  );
  return visits?.every((row, index) => row[index] > 0 && row.every((value) => value > -1e-9)) ? visits : null;
}

function isSettled(gap: number, value: number): boolean {
  return Math.abs(gap) < 1e-15 * (1 + Math.abs(value));
}

/** Newton's method (Etessami and Yannakakis 2009), in relative steps. Says whether the sums are finite. */
function newton(forest: Forest, nodes: readonly number[], inside: Float64Array): boolean {
  for (let step = 0; step < MAX_NEWTON_STEPS; step++) {
    const gaps = nodes.map((node) => Math.expm1(logSumOverEdges(forest, node, inside) - inside[node]));
    if (gaps.every((gap, index) => isSettled(gap, inside[nodes[index]]))) break;
    const visits = expectedVisits(yields(forest, nodes, inside));
    if (!visits) return false;
    nodes.forEach((node, index) => {
      inside[node] += Math.log1p(visits[index].reduce((sum, count, other) => sum + count * gaps[other], 0));
    });
  }
  return true;
}

/** Updates each node in turn, and says whether none moved. */
function sweep(forest: Forest, nodes: readonly number[], inside: Float64Array): boolean {
  let settled = true;
  for (const node of nodes) {
    const before = inside[node];
    inside[node] = logSumOverEdges(forest, node, inside);
    if (!isSettled((inside[node] - before) / 1000, before)) settled = false;
  }
  return settled;
}

/** Sets a loop's inside scores to the least solution of its equations, or to Infinity if none is found. */
export function solveLoop(forest: Forest, nodes: readonly number[], inside: Float64Array): void {
  for (let round = 0; round < nodes.length && nodes.some((node) => inside[node] === -Infinity); round++) {
    sweep(forest, nodes, inside);
  }
  if (nodes.length <= DENSE_NODES) {
    if (newton(forest, nodes, inside)) return;
  } else {
    for (let updates = 0; updates < MAX_UPDATES && inside[nodes[0]] < 1e6; updates += nodes.length) {
      if (sweep(forest, nodes, inside)) return;
    }
  }
  for (const node of nodes) inside[node] = Infinity;
}

export interface LoopUses {
  /** For each node of the loop, its expected number of uses. */
  readonly counts: readonly number[];
  /** Of those, the uses that are not below another of the same node. In a large loop, only an upper bound. */
  readonly topmost: readonly number[];
}

/** From the expected uses of a loop's nodes by edges outside it. Null if the result is not finite. */
export function loopUses(
  forest: Forest,
  nodes: readonly number[],
  inside: Float64Array,
  entering: number[],
): LoopUses | null {
  const rows = yields(forest, nodes, inside);
  if (nodes.length <= DENSE_NODES) {
    const visits = expectedVisits(rows);
    if (!visits) return null;
    const counts = nodes.map((_, to) =>
      entering.reduce((sum, uses, from) => sum + uses * visits[from][to], 0),
    );
    return { counts, topmost: counts.map((count, index) => count / visits[index][index]) };
  }
  const counts = nodes.map(() => 0);
  const unsent = [...entering];
  for (let updates = 0; updates < MAX_UPDATES; updates += nodes.length) {
    for (let from = nodes.length - 1; from >= 0; from--) {
      const uses = unsent[from];
      unsent[from] = 0;
      counts[from] += uses;
      for (const [to, share] of rows[from]) unsent[to] += uses * share;
    }
    if (unsent.every((uses) => uses < 1e-13)) return { counts, topmost: counts };
  }
  return null;
}
