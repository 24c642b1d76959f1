import { childrenOf } from '../forest/derivation.ts';
import { bestDerivations } from '../forest/k-best.ts';
import type { Sentence } from '../grammar/parser.ts';
import { type Child, ROOT_LABELS, type Tree } from '../tree/tree.ts';
import type { Automaton } from './cky/automaton.ts';
import type { BestChart } from './cky/best-chart.ts';
import type { TreebankGrammar } from './treebank-grammar.ts';

/** The tag of a word that the grammar can give none. */
const NO_TAG = 'X';
/** In log probability: a fragment more is worth it only where a whole phrase would be far-fetched. */
const FRAGMENT_COST = 8;

interface Cover {
  readonly score: number;
  /** Where its last fragment starts, and that fragment's symbol; -1 for a word without one. */
  readonly start: number;
  readonly symbol: number;
}

/** For each symbol, the log of its share of the treebank's nodes; -Infinity if it cannot head a fragment. */
export function fragmentPriors(grammar: TreebankGrammar, { ids, labels, symbols }: Automaton): Float64Array {
  const counts = new Float64Array(symbols);
  for (const { lhs, count } of grammar.rules) {
    const label = labels[ids.get(lhs)!] ?? null;
    if (label !== null && !ROOT_LABELS.has(label)) counts[ids.get(lhs)!] += count;
  }
  const total = counts.reduce((sum, count) => sum + count, 1);
  return counts.map((count) => Math.log(count / total));
}

/** Words under their tags, for a sentence that was not parsed at all. */
export function flatTree(root: string, { tokens, tags }: Sentence): Tree {
  return {
    label: root,
    children: tokens.map((word, at) => ({ label: tags?.[at] ?? NO_TAG, children: [word] })),
  };
}

/** The likeliest sequence of phrases that covers a sentence without a parse, under one root. */
export function glueFragments(
  root: string,
  sentence: Sentence,
  chart: BestChart,
  priors: Float64Array,
): Tree {
  const covers: Cover[] = [{ score: 0, start: 0, symbol: -1 }];
  for (let end = 1; end <= chart.size; end++) {
    let best: Cover | undefined;
    for (let start = 0; start < end; start++) {
      for (let symbol = 0; symbol < priors.length; symbol++) {
        const score = covers[start].score + chart.score(symbol, start, end) + priors[symbol] - FRAGMENT_COST;
        if (score > (best?.score ?? -Infinity)) best = { score, start, symbol };
      }
    }
    covers.push(best ?? { score: covers[end - 1].score, start: end - 1, symbol: -1 });
  }
  const flat = flatTree(root, sentence).children;
  const children: Child[] = [];
  for (let end = chart.size; end > 0; end = covers[end].start) {
    const { start, symbol } = covers[end];
    const [derivation] = symbol < 0 ? [] : bestDerivations(chart, 1, chart.symbolNode(symbol, start, end));
    children.unshift(...(derivation ? childrenOf(chart, derivation) : [flat[start]]));
  }
  return { label: root, children };
}
