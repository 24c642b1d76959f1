import type { Scores } from '../evaluation/scores.ts';

export const TRIAL_MEASURES = ['f1', 'precision', 'recall', 'exactMatch', 'crossing', 'tagging'] as const;

/** The scores of one grammar on one fold. `sentences` were tested. */
export interface Trial extends Scores {
  readonly fold: number;
  /** Percent of the fold's training sentences. */
  readonly share: number;
  /** Sentences trained on. */
  readonly trained: number;
  /** Test sentences with a full parse. */
  readonly parsed: number;
}

/** One measure at one share, over the folds. */
export interface Spread {
  readonly share: number;
  /** The mean over the folds. */
  readonly trained: number;
  readonly measure: (typeof TRIAL_MEASURES)[number];
  readonly folds: number;
  readonly mean: number;
  /** The sample standard deviation. Null for one fold. */
  readonly deviation: number | null;
  readonly least: number;
  readonly most: number;
}

function meanOf(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

export function spreadsOf(trials: readonly Trial[]): Spread[] {
  const groups = [...Map.groupBy(trials, ({ share }) => share)].sort(([a], [b]) => a - b);
  return groups.flatMap(([share, group]) =>
    TRIAL_MEASURES.map((measure) => {
      const values = group.map((trial) => trial[measure]);
      const [folds, mean] = [values.length, meanOf(values)];
      const variance = meanOf(values.map((value) => (value - mean) ** 2));
      return {
        share,
        trained: meanOf(group.map(({ trained }) => trained)),
        measure,
        folds,
        mean,
        deviation: folds > 1 ? Math.sqrt((variance * folds) / (folds - 1)) : null,
        least: Math.min(...values),
        most: Math.max(...values),
      };
    }),
  );
}
