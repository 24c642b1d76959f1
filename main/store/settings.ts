import type { Store } from './store.ts';

export function readSetting(store: Store, key: string): unknown {
  const row = store.get<{ value: string }>('SELECT value FROM settings WHERE key = ?', key);
  return row ? JSON.parse(row.value) : null;
}

export function saveSetting(store: Store, key: string, value: unknown): void {
  store.run('INSERT OR REPLACE INTO settings VALUES (?, ?)', key, JSON.stringify(value ?? null));
}
