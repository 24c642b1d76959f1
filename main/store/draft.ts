import { hostname } from 'node:os';
import { InputError } from '../../core/errors.ts';
import { freeName, getItem, type ItemOf, type Kind } from './items.ts';
import type { Store } from './store.ts';

const BATCH_ROWS = 500;

/** Whether a process on another machine lives cannot be asked, so its draft is given this long. */
const ABANDONED_AFTER_MS = 7 * 24 * 3600 * 1000;

/**
 * An item being written. Its rows go in by short transactions under an item without a name, which nothing lists.
 * `publish` names it in one more, so it appears whole or not at all.
 */
export class Draft<K extends Kind> {
  readonly store: Store;
  readonly id: number;
  readonly #kind: K;
  readonly #name: string;
  #pending: (() => void)[] = [];

  constructor(store: Store, kind: K, name: string) {
    this.store = store;
    this.#kind = kind;
    this.#name = freeName(store, name);
    sweepDrafts(store);
    this.id = store.write(() => {
      const now = new Date().toISOString();
      const id = Number(
        store.run('INSERT INTO items (kind, created) VALUES (?, ?)', kind, now).lastInsertRowid,
      );
      store.run('INSERT INTO drafts VALUES (?, ?, ?, ?)', id, hostname(), process.pid, now);
      return id;
    });
  }

  /** Runs `insert` with the next batch. */
  add(insert: () => void): void {
    if (this.#pending.push(insert) >= BATCH_ROWS) this.store.write(() => this.#flush());
  }

  publish(finish: () => void): ItemOf<K> {
    const { store, id } = this;
    return store.write(() => {
      this.#flush();
      finish();
      store.run('UPDATE items SET name = ? WHERE id = ?', freeName(store, this.#name), id);
      store.run('DELETE FROM drafts WHERE item = ?', id);
      return getItem(store, id, this.#kind);
    });
  }

  /** Drops the item unless it was published. */
  close(): void {
    drop(this.store, this.id);
  }

  #flush(): void {
    const now = new Date().toISOString();
    if (this.store.run('UPDATE drafts SET touched = ? WHERE item = ?', now, this.id).changes === 0) {
      throw new InputError(`another process cleared the unfinished "${this.#name}" from the workspace`);
    }
    for (const insert of this.#pending) insert();
    this.#pending = [];
  }
}

/** On a full or read-only disk this fails, which must not hide the first fault. A later sweep tries again. */
function drop(store: Store, id: number): void {
  try {
    store.run('DELETE FROM items WHERE id = ? AND name IS NULL', id);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
}

function isAlive(id: number): boolean {
  try {
    // Signal 0 only asks whether the process exists.
    return process.kill(id, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

/** Drops the drafts of processes that have died. */
export function sweepDrafts(store: Store): void {
  const drafts = store.all<{ item: number; host: string; process: number; touched: string }>(
    'SELECT * FROM drafts',
  );
  for (const draft of drafts) {
    const abandoned =
      draft.host === hostname()
        ? !isAlive(draft.process)
        : Date.now() - Date.parse(draft.touched) > ABANDONED_AFTER_MS;
    if (abandoned) drop(store, draft.item);
  }
}
