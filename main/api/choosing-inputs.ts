import type { InputsOf } from './schemas.ts';
import type { ChoosingApi } from './choosing.ts';

export const CHOOSING_INPUTS: InputsOf<ChoosingApi> = {};

/** What selects each table's rows. */
export const CHOOSING_SELECTIONS = {};
