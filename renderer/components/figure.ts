import type { Scores } from '../../core/evaluation/scores.ts';
import type { Route } from '../views/views.ts';
import { decimal } from '../wording.ts';

export interface Figure {
  readonly label: string;
  readonly value: string;
  readonly hint?: string;
  /** The sentences behind it. */
  readonly route?: Route;
}

export const MEASURES: readonly { key: keyof Scores; label: string; hint: string }[] = [
  { key: 'f1', label: 'F1', hint: 'Harmonic mean of labelled precision and recall, in percent' },
  { key: 'precision', label: 'Precision', hint: 'Percent of the proposed brackets that are right' },
  { key: 'recall', label: 'Recall', hint: 'Percent of the right brackets that were found' },
  { key: 'exactMatch', label: 'Exact match', hint: 'Percent of sentences with every bracket right' },
  { key: 'crossing', label: 'Crossing', hint: 'Mean number of crossing brackets a sentence' },
  { key: 'tagging', label: 'Tagging', hint: 'Percent of words with the right tag' },
];

export function scoreFigures(scores: Scores, routeOf?: (measure: keyof Scores) => Route): Figure[] {
  return MEASURES.map(({ key, label, hint }) => ({
    label,
    hint,
    value: decimal(scores[key], 2),
    route: routeOf?.(key),
  }));
}
