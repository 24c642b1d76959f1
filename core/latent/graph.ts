/** The symbol of a graph's root. It has one state, and stands in no tree. */
export const START = 0;

/** In an edge, in place of a rule: the node is its child, with no unary rule between. */
export const SAME = -1;
/** In an edge, in place of a rule: the node is a tag, and `left` numbers its emission. */
export const WORD = -2;
export const NONE = -1;

/** Trees or a forest over a skeleton's symbols and rules. Children come before their parents. */
export interface Graph {
  readonly symbolOf: Int32Array;
  /** A node's edges run up to the next node's first. */
  readonly firstEdge: Int32Array;
  /** Three numbers an edge: rule, left child, right child. */
  readonly edges: Int32Array;
}

/** A sentence's forest. The last node is its root. */
export interface Chart extends Graph {
  readonly starts: Int32Array;
  readonly ends: Int32Array;
  /** For each edge, whatever the decoder has summed so far. */
  readonly scores: Float32Array;
}

/** Keeps the edges with at least this posterior that are still part of a whole parse. Null if none is. */
export function prune(chart: Chart, posteriors: Float32Array, least: number): Chart | null {
  const { symbolOf, firstEdge, edges } = chart;
  const size = symbolOf.length;
  const derived = new Uint8Array(size);
  const kept = new Uint8Array(posteriors.length);
  for (let node = 0; node < size; node++) {
    for (let edge = firstEdge[node]; edge < firstEdge[node + 1]; edge++) {
      if (!(posteriors[edge] >= least)) continue;
      const right = edges[3 * edge + 2];
      if (edges[3 * edge] === WORD || (derived[edges[3 * edge + 1]] && (right === NONE || derived[right]))) {
        derived[node] = kept[edge] = 1;
      }
    }
  }
  if (!derived[size - 1]) return null;

  const reached = new Uint8Array(size);
  reached[size - 1] = 1;
  let [nodeCount, edgeCount] = [0, 0];
  for (let node = size - 1; node >= 0; node--) {
    if (!reached[node]) continue;
    nodeCount++;
    for (let edge = firstEdge[node]; edge < firstEdge[node + 1]; edge++) {
      if (!kept[edge]) continue;
      edgeCount++;
      if (edges[3 * edge] !== WORD) reached[edges[3 * edge + 1]] = 1;
      if (edges[3 * edge + 2] !== NONE) reached[edges[3 * edge + 2]] = 1;
    }
  }

  const next = emptyChart(nodeCount, edgeCount);
  const renamed = new Int32Array(size);
  for (let node = 0, to = 0, out = 0; node < size; node++) {
    if (!reached[node]) continue;
    for (let edge = firstEdge[node]; edge < firstEdge[node + 1]; edge++) {
      if (!kept[edge]) continue;
      const rule = edges[3 * edge];
      const left = edges[3 * edge + 1];
      const right = edges[3 * edge + 2];
      next.edges[3 * out] = rule;
      next.edges[3 * out + 1] = rule === WORD ? left : renamed[left];
      next.edges[3 * out + 2] = right === NONE ? NONE : renamed[right];
      next.scores[out++] = chart.scores[edge];
    }
    next.symbolOf[to] = symbolOf[node];
    next.starts[to] = chart.starts[node];
    next.ends[to] = chart.ends[node];
    renamed[node] = to++;
    next.firstEdge[to] = out;
  }
  return next;
}

export function emptyChart(nodes: number, edges: number): Chart {
  return {
    symbolOf: new Int32Array(nodes),
    firstEdge: new Int32Array(nodes + 1),
    edges: new Int32Array(3 * edges),
    starts: new Int32Array(nodes),
    ends: new Int32Array(nodes),
    scores: new Float32Array(edges),
  };
}
