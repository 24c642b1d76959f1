import { isNumeric, isOfRules, partsOf } from './measures.ts';
import type { Tally } from './tally.ts';

export interface ValueFrequency {
  /** Its place in the list, from 1. */
  readonly rank: number;
  readonly value: string;
  readonly count: number;
  /** Of all occurrences; for a rule, of those with its left side. */
  readonly share: number;
  /** How many sentences have it. */
  readonly sentences: number;
}

export interface Overview {
  /** Occurrences. */
  readonly total: number;
  readonly distinct: number;
  /** Values that occur once only. */
  readonly once: number;
  /** Of a measure whose values are numbers. */
  readonly spread?: { readonly mean: number; readonly median: number; readonly most: number };
  /** Enough values to plot: all numbers, or the first ranks and then ever fewer. */
  readonly plotted: readonly Pick<ValueFrequency, 'rank' | 'value' | 'count'>[];
}

/** Each plotted rank is this many times the one before, rounded up. */
const RANK_RATIO = 1.08;

export function* frequenciesOf({ measure, values, counts, sentences }: Tally): Generator<ValueFrequency> {
  const groupOf = isOfRules(measure) ? (value: string): string => partsOf(value)[0] : (): string => '';
  const totals = new Map<string, number>();
  values.forEach((value, at) => {
    const group = groupOf(value);
    totals.set(group, (totals.get(group) ?? 0) + counts[at]);
  });
  for (const [at, value] of values.entries()) {
    const count = counts[at];
    yield {
      rank: at + 1,
      value,
      count,
      share: count / totals.get(groupOf(value))!,
      sentences: sentences[at],
    };
  }
}

function spreadOf({ values, counts }: Tally, total: number): Overview['spread'] {
  function nth(place: number): number {
    let seen = 0;
    return Number(values.find((_, at) => (seen += counts[at]) > place));
  }
  return {
    mean: values.reduce((sum, value, at) => sum + Number(value) * counts[at], 0) / total,
    median: (nth(Math.floor((total - 1) / 2)) + nth(Math.floor(total / 2))) / 2,
    most: Number(values.at(-1)),
  };
}

export function overviewOf(tally: Tally): Overview {
  const { values, counts } = tally;
  const numeric = isNumeric(tally.measure);
  const ranks: number[] = [];
  for (let rank = 1; rank < values.length; rank = numeric ? rank + 1 : Math.ceil(rank * RANK_RATIO))
    ranks.push(rank);
  if (values.length > 0) ranks.push(values.length);
  const total = counts.reduce((sum, count) => sum + count, 0);
  return {
    total,
    distinct: values.length,
    once: counts.reduce((sum, count) => sum + Number(count === 1), 0),
    ...(numeric && total > 0 && { spread: spreadOf(tally, total) }),
    plotted: ranks.map((rank) => ({ rank, value: values[rank - 1], count: counts[rank - 1] })),
  };
}
