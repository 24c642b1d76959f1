import type { CallsOf } from './worker-calls.ts';

/** What a worker thread does for statistics. Heavy modules are imported on first use. */
export interface StatisticsCalls {}

export const STATISTICS_CALLS: CallsOf<StatisticsCalls> = {};
