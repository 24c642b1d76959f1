import * as v from 'valibot';
import { id } from './schemas.ts';
import type { InputsOf } from './schemas.ts';
import type { StatisticsApi } from './statistics.ts';

export const STATISTICS_INPUTS: InputsOf<StatisticsApi> = {
  corpusStats: v.object({ corpus: id }),
};

/** What selects each table's rows. */
export const STATISTICS_SELECTIONS = {};
