import type { Ranking } from '../../core/choice/ranking/ranked-parser.ts';
import { InputError } from '../../core/errors.ts';
import type { StoredRanking } from '../api/treebanking.ts';
import { getItem } from './items.ts';
import type { Store } from './store.ts';

export function rankingOf(store: Store, grammar: number): Ranking | undefined {
  const row = store.get<{ weights: string }>('SELECT weights FROM rankings WHERE grammar = ?', grammar);
  return row && (JSON.parse(row.weights) as Ranking);
}

export function rankingReportOf(store: Store, grammar: number): StoredRanking | null {
  const row = store.get<{ report: string }>('SELECT report FROM rankings WHERE grammar = ?', grammar);
  return row ? (JSON.parse(row.report) as StoredRanking) : null;
}

/** The grammar's parses now come in another order, so its runs no longer show what it does. They can still be annotated. */
function revise(store: Store, grammar: number): void {
  store.run('UPDATE grammars SET revision = revision + 1 WHERE id = ?', grammar);
  store.run('INSERT OR IGNORE INTO annotations SELECT id, grammar FROM runs WHERE grammar = ?', grammar);
  store.run('UPDATE runs SET grammar = NULL WHERE grammar = ?', grammar);
}

export function saveRanking(store: Store, grammar: number, ranking: Ranking, report: StoredRanking): void {
  store.write(() => {
    const { id } = getItem(store, grammar, 'grammar');
    store.run('REPLACE INTO rankings VALUES (?, ?, ?)', id, JSON.stringify(report), JSON.stringify(ranking));
    revise(store, id);
  });
}

export function removeRanking(store: Store, grammar: number): void {
  store.write(() => {
    const { id, name } = getItem(store, grammar, 'grammar');
    if (store.run('DELETE FROM rankings WHERE grammar = ?', id).changes === 0)
      throw new InputError(`"${name}" has no ranking`);
    revise(store, id);
  });
}
