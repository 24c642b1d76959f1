import type { InputsOf } from './schemas.ts';
import type { SearchApi } from './search.ts';

export const SEARCH_INPUTS: InputsOf<SearchApi> = {};

/** What selects each table's rows. */
export const SEARCH_SELECTIONS = {};
