import { Forest } from '../forest/forest.ts';
import { NO_NODE } from '../forest/hypergraph.ts';
import { type Chart, NONE, SAME, WORD } from './graph.ts';
import type { Skeleton } from './skeleton.ts';

/** The log of the sum of a chart's trees' weights. */
export function logTotal({ firstEdge, edges, scores }: Chart): number {
  const inside = new Float64Array(firstEdge.length - 1);
  const scoreOf = (edge: number): number =>
    scores[edge] +
    (edges[3 * edge] === WORD ? 0 : inside[edges[3 * edge + 1]]) +
    (edges[3 * edge + 2] === NONE ? 0 : inside[edges[3 * edge + 2]]);
  for (let node = 0; node < inside.length; node++) {
    let [most, sum] = [-Infinity, 0];
    for (let edge = firstEdge[node]; edge < firstEdge[node + 1]; edge++) most = Math.max(most, scoreOf(edge));
    for (let edge = firstEdge[node]; edge < firstEdge[node + 1]; edge++)
      sum += Math.exp(scoreOf(edge) - most);
    inside[node] = most + Math.log(sum);
  }
  return inside[inside.length - 1];
}

/** A decoded chart as a forest in the treebank's labels. `shift` is added to every tree's score. */
export function toForest(
  { symbols, rules }: Skeleton,
  chart: Chart,
  tokens: readonly string[],
  shift: number,
): Forest {
  const { symbolOf, firstEdge, edges, starts, ends, scores } = chart;
  const forest = new Forest();
  const words = tokens.map((word, at) => forest.addNode('word', word, at, at + 1));
  for (const word of words) forest.addEdge(word, NO_NODE, NO_NODE, 0);
  const nodes = new Int32Array(symbolOf.length);

  symbolOf.forEach((symbol, node) => {
    const [start, end, isRoot] = [starts[node], ends[node], node === symbolOf.length - 1];
    const above = (child: number, label: number): number => {
      const phrase = forest.addNode('category', symbols[label].label, start, end);
      forest.addEdge(phrase, child, NO_NODE, 0);
      return phrase;
    };
    // The upper layer only chooses: a unary rule gets a phrase of its own, and `SAME` none.
    const isLower = edges[3 * firstEdge[node]] === WORD || edges[3 * firstEdge[node] + 2] !== NONE;
    nodes[node] = isLower
      ? forest.addNode('category', symbols[symbol].label, start, end)
      : forest.addNode(isRoot ? 'category' : 'part', null, start, end);
    for (let edge = firstEdge[node]; edge < firstEdge[node + 1]; edge++) {
      const [rule, left, right] = [edges[3 * edge], edges[3 * edge + 1], edges[3 * edge + 2]];
      let child = rule === WORD ? words[start] : nodes[left];
      if (!isLower && rule !== SAME) {
        child = rules[rule].between.reduceRight(above, child);
        if (!isRoot) child = above(child, symbol);
      }
      const score = scores[edge] + (isRoot ? shift : 0);
      forest.addEdge(nodes[node], child, right === NONE ? NO_NODE : nodes[right], score);
    }
  });
  forest.root = nodes[nodes.length - 1];
  return forest;
}
