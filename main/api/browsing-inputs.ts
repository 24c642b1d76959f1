import type { InputsOf } from './schemas.ts';
import type { BrowsingApi } from './browsing.ts';

export const BROWSING_INPUTS: InputsOf<BrowsingApi> = {};
