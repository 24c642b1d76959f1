import type { TreebankingTables } from '../api/treebanking.ts';
import type { Definition } from './tables.ts';

export const TREEBANKING_DEFINITIONS: { readonly [T in keyof TreebankingTables]: Definition<T> } = {};
