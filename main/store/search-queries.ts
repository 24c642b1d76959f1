import { InputError } from '../../core/errors.ts';
import type { SavedQuery } from '../api/search.ts';
import { freeName, normalName } from './items.ts';
import type { Store } from './store.ts';

export function listQueries(store: Store | undefined): SavedQuery[] {
  return store?.all('SELECT name, mode, text FROM queries ORDER BY fold_case(name), name') ?? [];
}

export function queryNamed(store: Store | undefined, name: string): SavedQuery {
  const query = listQueries(store).find((each) => each.name === normalName(name));
  if (!query) throw new InputError(`no query is saved as "${name}"`);
  return query;
}

/** Replaces one of the same name. Queries and items do not share names. */
export function saveQuery(store: Store, { name, mode, text }: SavedQuery): void {
  store.run('INSERT OR REPLACE INTO queries VALUES (?, ?, ?)', freeName(undefined, name), mode, text);
}

export function removeQuery(store: Store, name: string): void {
  store.run('DELETE FROM queries WHERE name = ?', queryNamed(store, name).name);
}
