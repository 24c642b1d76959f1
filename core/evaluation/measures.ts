export const MEASURES = ['f1', 'precision', 'recall', 'exactMatch', 'crossing', 'tagging', 'heads'] as const;
export type Measure = (typeof MEASURES)[number];

export const MEASURE_NAMES: Readonly<Record<Measure, string>> = {
  f1: 'F1',
  precision: 'Precision',
  recall: 'Recall',
  exactMatch: 'Exact match',
  crossing: 'Crossing brackets',
  tagging: 'Tagging',
  heads: 'Head dependencies',
};

/** The ways to break scores down. */
export const BREAKDOWNS = ['label', 'length', 'document', 'tag', 'error'] as const;
export type Breakdown = (typeof BREAKDOWNS)[number];

export const ERROR_NAMES = {
  'pp-attachment': 'PP attachment',
  'clause-attachment': 'Clause attachment',
  'np-attachment': 'NP attachment',
  'modifier-attachment': 'Modifier attachment',
  coordination: 'Coordination',
  unary: 'Unary',
  label: 'Different label',
  'single-word': 'Single-word phrase',
  'np-internal': 'NP-internal',
  other: 'Other',
  'no-parse': 'No parse',
} as const;
export type ErrorClass = keyof typeof ERROR_NAMES;
export const ERROR_CLASSES = Object.keys(ERROR_NAMES) as ErrorClass[];
