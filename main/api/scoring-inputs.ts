import type { InputsOf } from './schemas.ts';
import type { ScoringApi } from './scoring.ts';

export const SCORING_INPUTS: InputsOf<ScoringApi> = {};

/** What selects each table's rows. */
export const SCORING_SELECTIONS = {};
