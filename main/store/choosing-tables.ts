import type { ChoosingTables } from '../api/choosing.ts';
import type { Definition } from './tables.ts';

export const CHOOSING_DEFINITIONS: { readonly [T in keyof ChoosingTables]: Definition<T> } = {};
