import type { Derivation } from './derivation.ts';
import { type Forest, NO_EDGE } from './forest.ts';
import { NO_NODE } from './hypergraph.ts';
import { bestDerivations } from './k-best.ts';

/**
 * Steps through the derivations of an acyclic forest like an odometer, whose digits are the edges chosen at the
 * nodes in preorder. It holds one derivation at a time.
 */
function* unranked(forest: Forest): Generator<Derivation> {
  const { firstEdge, nextEdge, lefts, rights, logProbs } = forest;
  const digits: number[] = [];
  for (;;) {
    const nodes: number[] = [];
    const pending = [forest.root];
    for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
      const edge = (digits[nodes.length] ??= firstEdge[node]);
      nodes.push(node);
      if (rights[edge] !== NO_NODE) pending.push(rights[edge]);
      if (lefts[edge] !== NO_NODE) pending.push(lefts[edge]);
    }
    const built: Derivation[] = [];
    for (let at = nodes.length - 1; at >= 0; at--) {
      const edge = digits[at];
      const left = lefts[edge] === NO_NODE ? undefined : built.pop();
      const right = rights[edge] === NO_NODE ? undefined : built.pop();
      built.push({
        node: nodes[at],
        logProb: logProbs[edge] + (left?.logProb ?? 0) + (right?.logProb ?? 0),
        left,
        right,
      });
    }
    yield built[0];
    while (digits.length > 0 && nextEdge[digits[digits.length - 1]] === NO_EDGE) digits.pop();
    if (digits.length === 0) return;
    digits.push(nextEdge[digits.pop()!]);
  }
}

/** Every cycle-free derivation: best first if `ranked`, and otherwise in constant memory where there are no cycles. */
export function allDerivations(forest: Forest, ranked: boolean): Generator<Derivation> {
  return ranked || forest.root === NO_NODE || forest.cyclic ? bestDerivations(forest) : unranked(forest);
}
