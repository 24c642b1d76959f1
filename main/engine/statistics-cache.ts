import { addRows, type CountRow, type CountTable, removeRows } from '../store/statistics.ts';
import type { Store } from '../store/store.ts';
import { inTurns, type Watch } from './watch.ts';

export type AddRows = <T extends CountTable>(table: T, rows: Iterable<CountRow<T>>) => Promise<void>;

export interface Kept<D> {
  /** Picks its rows in the temporary tables. */
  readonly owner: number;
  readonly details: D;
}

let lastOwner = 0;

/** The latest results of one kind. Their rows can be millions, so they are written and removed in turns. */
export class CountCache<D> {
  readonly #store: Store;
  readonly #size: number;
  readonly #watch: Watch;
  readonly #computing = new Map<string, Promise<Kept<D>>>();
  /** Least recently used first. */
  readonly #kept = new Map<string, Kept<D>>();

  constructor(store: Store, size: number, watch: Watch) {
    this.#store = store;
    this.#size = size;
    this.#watch = watch;
  }

  async get(key: string, compute: (add: AddRows) => Promise<D>): Promise<Kept<D>> {
    const kept = this.#kept.get(key);
    if (kept) {
      this.#kept.delete(key);
      this.#kept.set(key, kept);
      return kept;
    }
    const computing =
      this.#computing.get(key) ?? this.#keep(key, compute).finally(() => this.#computing.delete(key));
    this.#computing.set(key, computing);
    return computing;
  }

  async #keep(key: string, compute: (add: AddRows) => Promise<D>): Promise<Kept<D>> {
    const owner = ++lastOwner;
    let details: D;
    try {
      details = await compute((table, rows) => this.#run(addRows(this.#store, table, owner, rows)));
    } catch (error) {
      if (!this.#watch.signal?.aborted) await this.#run(removeRows(this.#store, owner));
      throw error;
    }
    for (const [stale, kept] of this.#kept) {
      if (this.#kept.size < this.#size) break;
      this.#kept.delete(stale);
      await this.#run(removeRows(this.#store, kept.owner));
    }
    this.#kept.set(key, { owner, details });
    return { owner, details };
  }

  #run(steps: Iterable<void>): Promise<void> {
    return inTurns(steps, this.#watch, () => {});
  }
}
