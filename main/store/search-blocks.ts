/** The sentences of a corpus or a run by ranges of ids, and the cached index of each range. */
import { InputError } from '../../core/errors.ts';
import type { CorpusItem, RunItem } from '../api/items.ts';
import type { StoredSentence } from './corpora.ts';
import type { Store } from './store.ts';

export type Searchable = CorpusItem | RunItem;
export type SentencePlace = Pick<StoredSentence, 'id' | 'document' | 'length' | 'name'>;

/** Both ends are included. */
export interface IdRange {
  readonly first: number;
  readonly last: number;
}

/** A run's sentence has its best parse or its fallback for a tree, and takes its document from the run's corpus. */
const SENTENCES = {
  corpus: 'SELECT * FROM sentences WHERE corpus = :item',
  run: `SELECT r.id, coalesce(s.document, :name) AS document, coalesce(s.line, r.id) AS line, r.length,
      coalesce(p.tree, r.fallback) AS tree, s.name, NULL AS original, NULL AS comments
    FROM results r
    LEFT JOIN parses p ON p.run = r.run AND p.sentence = r.id AND p.rank = 1
    LEFT JOIN sentences s ON s.corpus = :corpus AND s.id = r.id
    WHERE r.run = :item AND (p.rank IS NOT NULL OR r.fallback IS NOT NULL)`,
};

function select<R>(store: Store, item: Searchable, columns: string, range: IdRange): R[] {
  return store.all(
    `SELECT ${columns} FROM (${SENTENCES[item.kind]}) WHERE id BETWEEN :first AND :last ORDER BY id`,
    { ...range, item: item.id, name: item.name, corpus: item.kind === 'run' ? item.corpus : null },
  );
}

export function sentencesIn(store: Store, item: Searchable, range: IdRange): StoredSentence[] {
  return select(store, item, 'id, document, line, length, tree, name, original, comments', range);
}

export function placesIn(store: Store, item: Searchable, range: IdRange): SentencePlace[] {
  return select(store, item, 'id, document, length, name', range);
}

export function searchedSentence(store: Store, item: Searchable, id: number): StoredSentence {
  const sentence = sentencesIn(store, item, { first: id, last: id }).at(0);
  if (!sentence) throw new InputError(`"${item.name}" has no tree for sentence ${id}`);
  return sentence;
}

/** A run's ids have gaps where it left long sentences out. */
export function lastId(store: Store, item: Searchable): number {
  if (item.kind === 'corpus') return item.sentences;
  return store.one<{ id: number | null }>('SELECT max(id) AS id FROM results WHERE run = ?', item.id).id ?? 0;
}

export interface BlockAddress {
  readonly item: number;
  readonly block: number;
  readonly version: string;
}

export function cachedBlock(store: Store, address: BlockAddress): Uint8Array | undefined {
  const sql = 'SELECT bytes FROM search_blocks WHERE item = :item AND block = :block AND version = :version';
  return store.get<{ bytes: Uint8Array }>(sql, address)?.bytes;
}

/** False where the workspace is read-only, full or locked, none of which stops a search. */
export function cacheBlock(store: Store, address: BlockAddress, bytes: Uint8Array): boolean {
  try {
    store.run(
      'INSERT OR REPLACE INTO search_blocks SELECT id, :block, :version, :bytes FROM items WHERE id = :item',
      { ...address, bytes },
    );
    return true;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}
