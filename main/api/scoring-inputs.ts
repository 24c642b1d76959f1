import * as v from 'valibot';
import { SAMPLE_RANGE } from '../../core/evaluation/bootstrap.ts';
import { BREAKDOWNS } from '../../core/evaluation/measures.ts';
import { id, type InputsOf, seed, whole } from './schemas.ts';
import type { ScoringApi } from './scoring.ts';

const comparison = { a: id, b: id, gold: v.optional(id) };
const resampled = { ...comparison, samples: v.optional(whole(...SAMPLE_RANGE)), seed: v.optional(seed) };

export const SCORING_INPUTS: InputsOf<ScoringApi> = {
  comparisonStanding: v.object(comparison),
  comparisonVerdict: v.object(resampled),
};

/** What selects each table's rows. */
export const SCORING_SELECTIONS = {
  estimates: resampled,
  breakdown: { ...comparison, by: v.picklist(['label', 'length', 'document']) },
  confusions: comparison,
  errorClasses: comparison,
  cases: {
    ...comparison,
    by: v.picklist([...BREAKDOWNS, 'measure']),
    group: v.string(),
    side: v.optional(v.picklist(['A', 'B'])),
  },
};
