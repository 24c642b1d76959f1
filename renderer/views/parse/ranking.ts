import type { Analysis } from '../../../core/grammar/parser.ts';
import { fromBrackets } from '../../../core/tree/brackets.ts';
import { formatProbability } from '../../numbers.ts';
import { differingNodes } from '../../tree/differences.ts';
import { type Outline, type OutlineNode, outlineOf, wordsUnder } from '../../tree/outline.ts';
import { formatShare } from './figures.ts';

export interface RankedParse {
  /** Its share of the sentence's probability or, where that is unknown, its own probability. */
  readonly weight: string | null;
  /** Its probability over the highest. */
  readonly bar: number | null;
  /** The first thing that sets it apart from the first parse. */
  readonly change: { readonly label: string; readonly words: string } | null;
  readonly isGold: boolean;
}

function telling(nodes: readonly OutlineNode[]): OutlineNode | undefined {
  return nodes.find(({ kind }) => kind === 'phrase') ?? nodes.at(0);
}

function changeFrom(first: Outline, outline: Outline): RankedParse['change'] {
  // The parses of a lattice may differ in their words.
  const [before, words] = [first, outline].map((each) => wordsUnder(each, each[0]));
  if (before.join(' ') !== words.join(' ')) return { label: '', words: words.join(' ') || 'ε' };
  const added = telling(differingNodes(outline, first));
  const node = added ?? telling(differingNodes(first, outline));
  if (!node) return null;
  return {
    label: `${added ? '+' : '−'}${node.text}`,
    words: wordsUnder(added ? outline : first, node).join(' ') || 'ε',
  };
}

export function rankParses({ parses, logProb: total }: Analysis, gold: string | null): RankedParse[] {
  const outlines = parses.map(({ tree }) => outlineOf(fromBrackets(tree)));
  const goldOutline = gold === null ? null : outlineOf(fromBrackets(gold));
  const highest = Math.max(...parses.map(({ logProb = -Infinity }) => logProb));
  return parses.map(({ logProb }, index) => ({
    weight:
      logProb === undefined
        ? null
        : total === undefined
          ? formatProbability(logProb)
          : formatShare(logProb - total),
    bar: logProb === undefined ? null : Math.exp(logProb - highest),
    change: changeFrom(outlines[0], outlines[index]),
    isGold: goldOutline !== null && changeFrom(goldOutline, outlines[index]) === null,
  }));
}

/** The parse on show, and what it is set against. */
export interface Selection {
  readonly shown: number;
  readonly against: number | 'gold' | null;
}

/** Picking the parse that is set against the shown one swaps the two, so that a pair stays a pair. */
export function show({ shown, against }: Selection, index: number): Selection {
  return { shown: index, against: against === index ? shown : against };
}

export function toggleAgainst({ shown, against }: Selection, other: number | 'gold'): Selection {
  return { shown, against: other === against || other === shown ? null : other };
}
