/** Long lists whose rows never change are filtered and sorted once, in steps, and not for every page. */
import { sortedIndices, type Steps } from '../../core/steps.ts';
import type { Store } from './store.ts';

const KEPT = 8;
export const ROWS_AT_ONCE = 2000;

export interface Selection {
  /** Ends in a WHERE clause. */
  readonly from: string;
  readonly values: Readonly<Record<string, unknown>>;
  /** The column that numbers the rows, and its range. */
  readonly key: string;
  readonly first: number;
  readonly last: number;
  readonly sort?: { readonly sql: string; readonly descending?: boolean };
}

type Value = number | string | null;

/** As SQLite orders them: numbers come before text. */
function ascending(a: number | string, b: number | string): number {
  if (typeof a !== typeof b) return typeof a === 'number' ? -1 : 1;
  return a < b ? -1 : a > b ? 1 : 0;
}

function* select(store: Store, { from, values, key, first, last, sort }: Selection): Steps<Int32Array> {
  const sql = `SELECT ${key} AS key, ${sort?.sql ?? 'NULL'} AS sorted FROM ${from}
    AND ${key} >= :start AND ${key} < :start + ${ROWS_AT_ONCE} ORDER BY ${key}`;
  const keys: number[] = [];
  const sorted: Value[] = [];
  for (let start = first; start <= last; start += ROWS_AT_ONCE) {
    for (const row of store.all<{ key: number; sorted: Value }>(sql, { ...values, start })) {
      keys.push(row.key);
      if (sort) sorted.push(row.sorted);
    }
    yield;
  }
  if (!sort) return Int32Array.from(keys);
  const sign = sort.descending ? -1 : 1;
  const order = yield* sortedIndices(keys.length, (left, right) => {
    const a = sorted[left];
    const b = sorted[right];
    return a === null || b === null ? Number(a === null) - Number(b === null) : sign * ascending(a, b);
  });
  return order.map((index) => keys[index]);
}

/** Pages that are asked for together take their steps in the same work. */
interface Shared {
  readonly steps: Steps<Int32Array>;
  keys?: Int32Array;
  failure?: { readonly error: unknown };
}

const selections = new WeakMap<Store, Map<string, Shared>>();

/** The numbers of the selected rows, in order. Rows without a value to sort by come last. */
export function* selectedKeys(store: Store, selection: Selection): Steps<Int32Array> {
  const kept = selections.get(store) ?? new Map<string, Shared>();
  selections.set(store, kept);
  const name = JSON.stringify(selection);
  const known = kept.get(name);
  const shared = known && !known.failure ? known : { steps: select(store, selection) };
  kept.delete(name);
  kept.set(name, shared);
  if (kept.size > KEPT) kept.delete(kept.keys().next().value!);
  while (!shared.keys) {
    if (shared.failure) throw shared.failure.error;
    try {
      const step = shared.steps.next();
      if (step.done) shared.keys = step.value;
    } catch (error) {
      shared.failure = { error };
    }
    yield;
  }
  return shared.keys;
}
