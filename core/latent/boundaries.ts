import { DEFAULT_ROOT } from '../pcfg/annotate.ts';
import { junction } from '../tagger/examples.ts';
import type { Tagger, Tagging } from '../tagger/tagger.ts';
import { type Chart, NONE } from './graph.ts';
import type { Skeleton } from './skeleton.ts';

/** The power of each of the tagger's two probabilities in an edge's score. */
const POWER = 0.6;
/** Added to every probability, so that the tagger cannot forbid a parse. */
const FLOOR = 0.003;
/** The probability given to a junction too rare for the tagger to know. */
const UNKNOWN = 0.02;
/** No phrase is tried from a word where the tagger gives that less than this. */
const LEAST_OPENING = 0.002;

/** For each symbol, the label of the phrase that it is, or is the beginning of. */
function phraseLabels({ symbols, rules }: Skeleton): (string | null)[] {
  const labels = symbols.map(({ label }) => label);
  for (const { parent, left, right } of rules) {
    if (right !== NONE) labels[left] ??= symbols[parent].label;
  }
  return labels;
}

/**
 * Every gap between two words is where exactly one binary edge of a parse divides. The tagger predicts, from either
 * side of the gap, the phrase that divides there and its child on that side; an edge scores by how well it agrees.
 */
export class Boundaries {
  private readonly tagger: Tagger;
  /** For each rule, the junctions that fit it: after the gap, and before it. */
  private readonly opens: number[][] = [];
  private readonly closes: number[][] = [];

  constructor(skeleton: Skeleton, tagger: Tagger) {
    this.tagger = tagger;
    const { symbols, rules } = skeleton;
    const [phrases, tags] = [phraseLabels(skeleton), new Set(skeleton.entryTags)];
    for (const { parent, left, right } of rules) {
      const own = phrases[parent] ?? '';
      const names = own === DEFAULT_ROOT ? [own, ''] : [own];
      // A hidden child does not say which sister it ends with.
      const fitting = (junctions: readonly string[], child: number): number[] => {
        const label = tags.has(child) ? '' : symbols[child].label;
        const fits = (known: string): boolean =>
          names.some((name) =>
            label === null ? known.startsWith(junction(name, '')) : known === junction(name, label),
          );
        return junctions.flatMap((known, column) => (fits(known) ? column : []));
      };
      this.opens.push(right === NONE ? [] : fitting(tagger.opens, right));
      this.closes.push(right === NONE ? [] : fitting(tagger.closes, left));
    }
  }

  /** For each word, whether a phrase may start at it. */
  openings({ opens }: Tagging, size: number): boolean[] {
    const known = this.tagger.opens;
    const phrasal = [...known.keys()].filter((column) => !known[column].endsWith(junction('', '')));
    const likelihood = (word: number): number =>
      phrasal.reduce((sum, at) => sum + opens[word * known.length + at], 0);
    return Array.from({ length: size }, (_, word) => word === 0 || likelihood(word) >= LEAST_OPENING);
  }

  addScores({ edges, starts, scores }: Chart, { opens, closes }: Tagging): void {
    const agreement = (columns: readonly number[], probabilities: Float32Array, row: number): number =>
      FLOOR +
      (columns.length === 0 ? UNKNOWN : columns.reduce((sum, at) => sum + probabilities[row + at], 0));
    for (let edge = 0; edge < scores.length; edge++) {
      const [rule, right] = [edges[3 * edge], edges[3 * edge + 2]];
      if (right === NONE) continue;
      const after = agreement(this.opens[rule], opens, starts[right] * this.tagger.opens.length);
      const before = agreement(this.closes[rule], closes, (starts[right] - 1) * this.tagger.closes.length);
      scores[edge] += POWER * Math.log(after * before);
    }
  }
}
