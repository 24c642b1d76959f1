import type { InputsOf } from './schemas.ts';
import type { ExperimentsApi } from './experiments.ts';

export const EXPERIMENTS_INPUTS: InputsOf<ExperimentsApi> = {};

/** What selects each table's rows. */
export const EXPERIMENTS_SELECTIONS = {};
