import type { InputsOf } from './schemas.ts';
import type { TreebankingApi } from './treebanking.ts';

export const TREEBANKING_INPUTS: InputsOf<TreebankingApi> = {};

/** What selects each table's rows. */
export const TREEBANKING_SELECTIONS = {};
