/** The temporary tables that hold counts. SQLite spills them to disk, so they take little memory. */
import type { Store } from './store.ts';

/** Each has `owner`, which picks a list, and `place`, from 1, before these. */
const COLUMNS = {
  counted_values: ['value', 'numeric', 'count', 'share', 'sentences', 'postings'],
  growth_steps: ['sentences', 'tokens', 'rules', 'added', 'once', 'unseen'],
  value_examples: ['corpus', 'sentence', 'times', 'start', 'end', 'from', 'to'],
  contrasted_rules: [
    'lhs',
    'rhs',
    'symbols',
    'lexical',
    'countA',
    'countB',
    'probabilityA',
    'probabilityB',
    'difference',
    'logLikelihood',
  ],
  contrasted_categories: [
    'category',
    'countA',
    'countB',
    'rulesA',
    'rulesB',
    'logLikelihood',
    'klAB',
    'klBA',
    'jensenShannon',
  ],
} as const;

export type CountTable = keyof typeof COLUMNS;
export type CountRow<T extends CountTable> = Record<
  (typeof COLUMNS)[T][number],
  string | number | Uint8Array | null
>;

/** Rows that are read or written at once: a few milliseconds' work. */
const BATCH = 500;

export function createCountTables(store: Store): void {
  for (const [table, columns] of Object.entries(COLUMNS)) {
    store.run(
      `CREATE TEMP TABLE ${table} (owner INTEGER, place INTEGER, "${columns.join('", "')}",
         PRIMARY KEY (owner, place)) WITHOUT ROWID`,
    );
  }
}

/** Each step writes a batch. */
export function* addRows<T extends CountTable>(
  store: Store,
  table: T,
  owner: number,
  rows: Iterable<CountRow<T>>,
): Generator<void> {
  const columns = COLUMNS[table] as readonly (keyof CountRow<T>)[];
  const insert = `INSERT INTO temp.${table} VALUES (?, ?${', ?'.repeat(columns.length)})`;
  const rest = rows[Symbol.iterator]();
  let place = 0;
  function writeBatch(): boolean {
    for (let left = BATCH; left > 0; left--) {
      const next = rest.next();
      if (next.done) return false;
      store.run(insert, owner, ++place, ...columns.map((column) => next.value[column]));
    }
    return true;
  }
  while (store.snapshot(writeBatch)) yield;
}

/** Each step removes a batch. */
export function* removeRows(store: Store, owner: number): Generator<void> {
  for (const table of Object.keys(COLUMNS)) {
    const remove = `DELETE FROM temp.${table} WHERE owner = ? AND place <= ?`;
    for (let last = BATCH; store.run(remove, owner, last).changes > 0; last += BATCH) yield;
  }
}

export function postingsOf(store: Store, owner: number, value: string): Uint8Array {
  const sql = 'SELECT postings FROM temp.counted_values WHERE owner = ? AND value = ?';
  return store.get<{ postings: Uint8Array }>(sql, owner, value)?.postings ?? new Uint8Array();
}

/** Reads batches that follow one another by `key`, so that no statement stays open between them. */
function* batches<R extends { key: number }>(store: Store, sql: string, owner: number): Generator<R[]> {
  for (let last = 0; ;) {
    const rows = store.all<R>(`${sql} LIMIT ${BATCH}`, owner, last);
    if (rows.length === 0) return;
    last = rows[rows.length - 1].key;
    yield rows;
  }
}

export function countBatches(store: Store, owner: number): Generator<{ value: string; count: number }[]> {
  return batches<{ key: number; value: string; count: number }>(
    store,
    'SELECT place AS key, value, count FROM temp.counted_values WHERE owner = ? AND place > ? ORDER BY place',
    owner,
  );
}

/** `key` is the sentence's number, and `tree` is in brackets. */
export interface KeyedTree {
  readonly key: number;
  readonly tree: string;
}

export function treeBatches(store: Store, corpus: number): Generator<KeyedTree[]> {
  return batches(
    store,
    'SELECT id AS key, tree FROM sentences WHERE corpus = ? AND id > ? ORDER BY id',
    corpus,
  );
}

export interface WeighedRule {
  readonly key: number;
  readonly lhs: string;
  /** The right side, in JSON. */
  readonly symbols: string;
  readonly lexical: number;
  readonly weight: number;
}

/** A rule's weight is its count, or without one its probability. */
export function ruleBatches(store: Store, grammar: number): Generator<WeighedRule[]> {
  return batches(
    store,
    `SELECT id AS key, lhs, symbols, lexical, coalesce(count, probability) AS weight
     FROM rules WHERE grammar = ? AND id > ? ORDER BY id`,
    grammar,
  );
}

export function categoriesOf(store: Store, grammar: number): { name: string; label: string | null }[] {
  return store.all('SELECT name, label FROM categories WHERE grammar = ? ORDER BY id', grammar);
}
