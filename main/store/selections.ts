import type { Store } from './store.ts';

const KEPT = 8;

const selections = new WeakMap<Store, Map<string, Int32Array>>();

/**
 * The ids that a query selects, in its order, from rows that never change.
 * The latest few are kept, so a long list is filtered and sorted once and not for every page.
 */
export function selectedIds(
  store: Store,
  sql: string,
  values: Readonly<Record<string, unknown>>,
): Int32Array {
  const kept = selections.get(store) ?? new Map<string, Int32Array>();
  selections.set(store, kept);
  const key = JSON.stringify([sql, values]);
  const ids = kept.get(key) ?? Int32Array.from(store.column<number>(sql, values));
  kept.delete(key);
  kept.set(key, ids);
  if (kept.size > KEPT) kept.delete(kept.keys().next().value!);
  return ids;
}
