import type { ScoringTables } from '../api/scoring.ts';
import type { Definition } from './tables.ts';

export const SCORING_DEFINITIONS: { readonly [T in keyof ScoringTables]: Definition<T> } = {};
