import type { Row, TableName } from '../api/tables.ts';
import type { Store } from './store.ts';
import { columnsOf } from './tables.ts';

const LISTS_KEPT = 8;

interface ComputedList<T extends TableName, S> {
  readonly rows: readonly Row<T>[];
  readonly details: S;
}

function storable(value: unknown): unknown {
  if (typeof value === 'boolean') return Number(value);
  return Array.isArray(value) ? JSON.stringify(value) : value;
}

/**
 * Lists that are computed once, then paged in SQL from a temporary table.
 * The items listed here never change and their ids are never reused, so a key made of ids never goes stale.
 */
export class ComputedLists<T extends TableName, S> {
  readonly #store: Store;
  readonly #table: T;
  /** Least recently used first. */
  readonly #lists = new Map<string, Promise<{ owner: number; details: S }>>();
  /** Keys of the lists whose rows are in the table. */
  readonly #owners = new Map<string, number>();
  #lastOwner = 0;

  constructor(store: Store, table: T) {
    this.#store = store;
    this.#table = table;
    store.run(
      `CREATE TEMP TABLE ${table} (owner, ${columnsOf(table)
        .map((name) => `"${name}"`)
        .join(', ')})`,
    );
    const key = columnsOf(table).includes('id') ? 'owner, id' : 'owner';
    store.run(`CREATE INDEX temp.${table}_owner ON ${table} (${key})`);
  }

  /** `owner` selects the list's rows in `readTable`. */
  get(key: string, compute: () => Promise<ComputedList<T, S>>): Promise<{ owner: number; details: S }> {
    const list =
      this.#lists.get(key) ??
      compute()
        .then(({ rows, details }) => ({ owner: this.#insert(key, rows), details }))
        .catch((error: unknown) => {
          this.#lists.delete(key);
          throw error;
        });
    this.#lists.delete(key);
    this.#lists.set(key, list);
    return list;
  }

  /** The first row of a sentence, as SQLite holds it: truth values are 0 and 1. */
  row(owner: number, id: number): Row<T> | undefined {
    return this.#store.get(`SELECT * FROM temp.${this.#table} WHERE owner = ? AND id = ?`, owner, id);
  }

  #insert(key: string, rows: readonly Row<T>[]): number {
    const owner = ++this.#lastOwner;
    const columns = columnsOf(this.#table) as (keyof Row<T>)[];
    const insert = `INSERT INTO temp.${this.#table} VALUES (?${', ?'.repeat(columns.length)})`;
    this.#store.snapshot(() => {
      for (const row of rows) {
        const cells = columns.map((name) => storable(row[name]));
        this.#store.run(insert, owner, cells);
      }
    });
    for (const stale of [...this.#lists.keys()]
      .filter((each) => this.#owners.has(each))
      .slice(0, -LISTS_KEPT)) {
      this.#store.run(`DELETE FROM temp.${this.#table} WHERE owner = ?`, this.#owners.get(stale));
      this.#owners.delete(stale);
      this.#lists.delete(stale);
    }
    this.#owners.set(key, owner);
    return owner;
  }
}
