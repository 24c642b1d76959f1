import type { Estimate, Resampling } from '../../core/evaluation/bootstrap.ts';
import type { Case, Confusion, ErrorCount, GroupScores } from '../../core/evaluation/breakdowns.ts';
import type { Judging } from '../../core/evaluation/judging.ts';
import type { Breakdown } from '../../core/evaluation/measures.ts';
import type { Comparison } from './tables.ts';

/** Which sides of a comparison are scored, and against what. */
export type Standing = Pick<Judging, 'against' | 'sides'>;

export interface ScoringApi {
  comparisonStanding(input: Comparison): Promise<Standing>;
  /** What the bootstrap says of F1, in plain words. */
  comparisonVerdict(input: Comparison & Partial<Resampling>): Promise<string>;
}

export interface ScoringTables {
  estimates: { of: Comparison & Partial<Resampling>; row: Estimate };
  breakdown: { of: Comparison & { by: 'label' | 'length' | 'document' }; row: GroupScores };
  confusions: { of: Comparison; row: Confusion };
  errorClasses: { of: Comparison; row: ErrorCount };
  /** What stands behind a row of one of the others. `place` numbers the rows. */
  cases: {
    of: Comparison & { by: Breakdown | 'measure'; group: string; side?: Case['side'] };
    row: Case & { place: number };
  };
}
