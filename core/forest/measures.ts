import type { Analysis, Constituent, ParseOptions } from '../grammar/parser.ts';
import { countText } from './count-text.ts';
import { countNodes } from './count.ts';
import { type Derivation, nodesOf } from './derivation.ts';
import type { Forest } from './forest.ts';
import type { Hypergraph } from './hypergraph.ts';
import { expectations, insideScores } from './inside-outside.ts';

/** Constituents less likely than this are reported only if a listed parse has them. */
const LEAST_POSTERIOR = 1e-4;

/** The part of an analysis that is about all parses together. */
export type Measures = Pick<
  Analysis,
  'count' | 'countIsLowerBound' | 'cyclic' | 'logProb' | 'entropy' | 'constituents'
>;

/** The least posterior at which a constituent is reported. */
export type Threshold = (label: string, start: number, end: number) => number;

export function posteriorThreshold(graph: Hypergraph, listed: readonly Derivation[]): Threshold {
  const shown = new Set<string>();
  for (const node of new Set(listed.flatMap((derivation) => [...nodesOf(derivation)]))) {
    const { start, end } = graph.span(node);
    if (graph.label(node) !== null) shown.add(`${start} ${end} ${graph.label(node)}`);
  }
  return (label, start, end) => (shown.has(`${start} ${end} ${label}`) ? 0 : LEAST_POSTERIOR);
}

function constituentsOf(forest: Forest, posteriors: Float64Array, threshold: Threshold): Constituent[] {
  const merged = new Map<string, Constituent>();
  for (const node of forest.components.order) {
    const label = forest.label(node);
    const { start, end } = forest.span(node);
    // A tree can hold the same empty node twice, side by side, so its expected number is no probability.
    if (label === null || start === end) continue;
    const key = `${start} ${end} ${label}`;
    merged.set(key, {
      label,
      start,
      end,
      posterior: Math.min(1, posteriors[node] + (merged.get(key)?.posterior ?? 0)),
    });
  }
  return [...merged.values()]
    .filter(({ label, start, end, posterior }) => posterior >= threshold(label, start, end))
    .sort((a, b) => a.start - b.start || b.end - a.end);
}

export function countMeasures(forest: Forest, { bestOnly, exactCount }: ParseOptions): Measures {
  if (bestOnly) return {};
  const { counts, complete } = countNodes(forest);
  return {
    count: countText(counts[forest.root], exactCount),
    ...(!complete && { countIsLowerBound: true }),
    cyclic: forest.cyclic,
  };
}

/** Count, probability, entropy and posteriors of a forest with a parse, as far as the options ask for them. */
export function measure(forest: Forest, options: ParseOptions, threshold: Threshold): Measures {
  if (options.bestOnly && !options.posteriors) return {};
  const inside = insideScores(forest);
  const logProb = inside[forest.root];
  if (!Number.isFinite(logProb)) return countMeasures(forest, options);
  const { entropy, posteriors } = expectations(forest, inside);
  return {
    ...countMeasures(forest, options),
    ...(!options.bestOnly && { logProb }),
    ...(!options.bestOnly && Number.isFinite(entropy) && { entropy }),
    ...(options.posteriors && { constituents: constituentsOf(forest, posteriors, threshold) }),
  };
}
