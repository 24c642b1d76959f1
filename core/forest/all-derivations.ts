import type { Derivation } from './derivation.ts';
import { type Forest, NO_EDGE } from './forest.ts';
import { NO_NODE } from './hypergraph.ts';
import { bestDerivations } from './k-best.ts';

/** The derivation of a node that takes the chosen edge at each node. `choose` also gets the node's place in preorder. */
function assemble(forest: Forest, top: number, choose: (node: number, place: number) => number): Derivation {
  const { lefts, rights, logProbs, rules } = forest;
  const nodes: number[] = [];
  const edges: number[] = [];
  const pending = [top];
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    const edge = choose(node, nodes.length);
    nodes.push(node);
    edges.push(edge);
    if (rights[edge] !== NO_NODE) pending.push(rights[edge]);
    if (lefts[edge] !== NO_NODE) pending.push(lefts[edge]);
  }
  const built: Derivation[] = [];
  for (let at = nodes.length - 1; at >= 0; at--) {
    const edge = edges[at];
    const left = lefts[edge] === NO_NODE ? undefined : built.pop();
    const right = rights[edge] === NO_NODE ? undefined : built.pop();
    const logProb = logProbs[edge] + (left?.logProb ?? 0) + (right?.logProb ?? 0);
    built.push({ node: nodes[at], rule: rules[edge], logProb, left, right });
  }
  return built[0];
}

/** The first that `bestDerivations` would give, without its queues. */
export function bestDerivation(forest: Forest, node = forest.root): Derivation {
  const { bestEdges } = forest;
  return assemble(forest, node, (below) => bestEdges[below]);
}

/**
 * Steps through the derivations of an acyclic forest like an odometer, whose digits are the edges chosen at the
 * nodes in preorder. It holds one derivation at a time.
 */
function* unranked(forest: Forest): Generator<Derivation> {
  const { firstEdge, nextEdge } = forest;
  const digits: number[] = [];
  for (;;) {
    yield assemble(forest, forest.root, (node, place) => (digits[place] ??= firstEdge[node]));
    while (digits.length > 0 && nextEdge[digits[digits.length - 1]] === NO_EDGE) digits.pop();
    if (digits.length === 0) return;
    digits.push(nextEdge[digits.pop()!]);
  }
}

/** Every cycle-free derivation: best first if `ranked`, and otherwise in constant memory where there are no cycles. */
export function allDerivations(forest: Forest, ranked: boolean): Generator<Derivation> {
  return ranked || forest.root === NO_NODE || forest.cyclic ? bestDerivations(forest) : unranked(forest);
}
