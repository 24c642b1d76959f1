import type { SearchTables } from '../api/search.ts';
import type { Definition } from './tables.ts';

export const SEARCH_DEFINITIONS: { readonly [T in keyof SearchTables]: Definition<T> } = {};
