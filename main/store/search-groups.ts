/** The frequency tables of the window, which are paged in SQL from a temporary table. */
import type { Row } from '../api/tables.ts';
import type { Store } from './store.ts';

export function createGroups(store: Store): void {
  store.run(
    `CREATE TEMP TABLE groups (owner, rank, value, document, count, share, perMillion, PRIMARY KEY (owner, rank))
     WITHOUT ROWID`,
  );
}

/** `rank` is the first row's place in its table. */
export function addGroups(store: Store, owner: number, rank: number, rows: readonly Row<'groups'>[]): void {
  store.snapshot(() =>
    rows.forEach(({ value, document, count, share, perMillion }, index) => {
      const cells = [owner, rank + index, value, document, count, share, perMillion];
      store.run('INSERT INTO temp.groups VALUES (?, ?, ?, ?, ?, ?, ?)', cells);
    }),
  );
}

export function dropGroups(store: Store, owner: number): void {
  store.run('DELETE FROM temp.groups WHERE owner = ?', owner);
}
