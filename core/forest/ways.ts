import { type Forest, NO_EDGE } from './forest.ts';
import { NO_NODE } from './hypergraph.ts';

/** One way to build a node, with all the children of its rule. */
export interface Way {
  readonly children: readonly number[];
  readonly logProb: number;
  /** As in `Forest.rules`. */
  readonly rule: number;
}

/** A node's edges as they are, oldest first. */
export function binaryWays(forest: Forest, node: number): Way[] {
  const ways: Way[] = [];
  for (let edge = forest.firstEdge[node]; edge !== NO_EDGE; edge = forest.nextEdge[edge]) {
    const children = [forest.lefts[edge], forest.rights[edge]].filter((child) => child !== NO_NODE);
    ways.push({ children, logProb: forest.logProbs[edge], rule: forest.rules[edge] });
  }
  return ways.reverse();
}

/** Whether a node only stands for some children of a rule, in the grammar's binarization or the parser's. */
export function isPart(forest: Forest, node: number): boolean {
  return forest.kinds[node] !== 'word' && forest.label(node) === null;
}

/** A hidden category on a loop could be spelled out for ever. */
function canSpell(forest: Forest, node: number): boolean {
  return isPart(forest, node) && !(forest.isCategory(node) && forest.loop(node) >= 0);
}

/** A node's ways with the parts in them spelled out. Null if that makes more than `limit`, as long rules can. */
export function fullWays(
  forest: Forest,
  node: number,
  limit: number,
  spells = (child: number): boolean => canSpell(forest, child),
): Way[] | null {
  const ways: Way[] = [];
  const pending = binaryWays(forest, node).reverse();
  for (let way = pending.pop(); way; way = pending.pop()) {
    const at = way.children.findIndex(spells);
    if (at < 0) ways.push(way);
    for (const { children, logProb } of at < 0 ? [] : binaryWays(forest, way.children[at]).reverse()) {
      pending.push({
        children: way.children.toSpliced(at, 1, ...children),
        logProb: way.logProb + logProb,
        rule: way.rule,
      });
    }
    if (ways.length + pending.length > limit) return null;
  }
  return ways;
}
