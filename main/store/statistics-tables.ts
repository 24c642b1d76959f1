import type { StatisticsTables } from '../api/statistics.ts';
import type { Definition } from './tables.ts';

export const STATISTICS_DEFINITIONS: { readonly [T in keyof StatisticsTables]: Definition<T> } = {};
