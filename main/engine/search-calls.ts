import type { CallsOf } from './worker-calls.ts';

/** What a worker thread does for search. Heavy modules are imported on first use. */
export interface SearchCalls {}

export const SEARCH_CALLS: CallsOf<SearchCalls> = {};
