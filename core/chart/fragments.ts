import { bestDerivation } from '../forest/all-derivations.ts';
import { treeOf } from '../forest/derivation.ts';
import type { Forest } from '../forest/forest.ts';
import { NO_NODE } from '../forest/hypergraph.ts';
import type { Diagnosis } from '../grammar/parser.ts';
import { toBrackets } from '../tree/brackets.ts';

interface Cover {
  /** States stepped over without a phrase, then phrases: fewer is better. */
  readonly gaps: number;
  readonly phrases: number;
  /** The last phrase, or `NO_NODE` after a gap. */
  readonly node: number;
}

/**
 * The fewest of these nodes that cover the most states, left to right, in a forest that has no root yet.
 * Of the nodes over one span, the last given is taken.
 */
export function largestFragments(
  forest: Forest,
  nodes: readonly number[],
  states: number,
): Diagnosis['fragments'] {
  const byEnd = Map.groupBy(
    nodes.filter((node) => forest.starts[node] < forest.ends[node] && forest.label(node) !== null),
    (node) => forest.ends[node],
  );
  const covers: Cover[] = [{ gaps: 0, phrases: 0, node: NO_NODE }];
  for (let end = 1; end < states; end++) {
    let best: Cover = { ...covers[end - 1], gaps: covers[end - 1].gaps + 1, node: NO_NODE };
    for (const node of byEnd.get(end) ?? []) {
      const { gaps, phrases } = covers[forest.starts[node]];
      if ((gaps - best.gaps || phrases + 1 - best.phrases) <= 0) best = { gaps, phrases: phrases + 1, node };
    }
    covers.push(best);
  }
  const chosen: number[] = [];
  for (let end = states - 1; end > 0;) {
    const { node } = covers[end];
    if (node !== NO_NODE) chosen.push(node);
    end = node === NO_NODE ? end - 1 : forest.starts[node];
  }
  forest.root = forest.addNode('part', null, 0, states - 1);
  for (const node of chosen) forest.addEdge(forest.root, node, NO_NODE, 0);
  return chosen.reverse().map((node) => {
    const derivation = bestDerivation(forest, node);
    return { label: forest.label(node)!, ...forest.span(node), tree: toBrackets(treeOf(forest, derivation)) };
  });
}
