import type { ExperimentsTables } from '../api/experiments.ts';
import type { Definition } from './tables.ts';

export const EXPERIMENTS_DEFINITIONS: { readonly [T in keyof ExperimentsTables]: Definition<T> } = {};
