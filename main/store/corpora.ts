import { InputError, type Problem } from '../../core/errors.ts';
import type { CorpusStats, Frequency } from '../api/api.ts';
import type { CorpusItem } from '../api/items.ts';
import type { Draft } from './draft.ts';
import type { Store } from './store.ts';

export interface StoredSentence {
  readonly id: number;
  readonly document: string;
  readonly line: number;
  readonly length: number;
  /** In brackets. */
  readonly tree: string;
  /** Its ID in the source. */
  readonly name?: string | null;
  /** From `packOriginal`, where `tree` loses something. */
  readonly original?: string | null;
  /** One a line. */
  readonly comments?: string | null;
}

export function addSentence(
  draft: Draft<'corpus'>,
  id: number,
  { document, line, tree, name, original, comments }: Omit<StoredSentence, 'id' | 'length'>,
  { words, labels }: { readonly words: readonly string[]; readonly labels: readonly string[] },
): void {
  const row = [
    draft.id,
    id,
    document,
    line,
    words.length,
    words.join(' '),
    JSON.stringify(labels),
    tree,
    name,
    original,
    comments,
  ];
  draft.add(() => draft.store.run('INSERT INTO sentences VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)', row));
}

export function addSkipped(draft: Draft<'corpus'>, id: number, { file, line, message }: Problem): void {
  draft.add(() =>
    draft.store.run('INSERT INTO skipped VALUES (?, ?, ?, ?, ?)', draft.id, id, file ?? '', line, message),
  );
}

export function publishCorpus(
  draft: Draft<'corpus'>,
  summary: CorpusStats & Pick<CorpusItem, 'skipped' | 'note'> & { readonly hasTrees: boolean },
  parent?: number,
): CorpusItem {
  const { store, id } = draft;
  return draft.publish(() => {
    store.run(
      `INSERT INTO corpora VALUES (:id, :sentences, :tokens, :types, :documents, :skipped, :note,
         (SELECT language FROM corpora WHERE id = :parent),
         coalesce((SELECT has_trees FROM corpora WHERE id = :parent), :hasTrees))`,
      { ...summary, id, parent: parent ?? null, hasTrees: Number(summary.hasTrees) },
    );
    [summary.labels, summary.tags].forEach((frequencies, isTag) => {
      for (const { value, count } of frequencies) {
        store.run('INSERT INTO label_counts VALUES (?, ?, ?, ?)', id, isTag, value, count);
      }
    });
  });
}

const SENTENCES =
  'SELECT id, document, line, length, tree, name, original, comments FROM sentences WHERE corpus = ?';

/** Read in one go, so that a job goes on if the corpus is removed under it. */
export function sentencesOf(store: Store, corpus: number): StoredSentence[] {
  return store.all(`${SENTENCES} ORDER BY id`, corpus);
}

/** Holds only a batch at a time. It fails if the corpus is removed on the way. */
export function* eachSentenceOf(
  store: Store,
  corpus: CorpusItem,
): Generator<StoredSentence & { text: string }> {
  const sql = `SELECT * FROM sentences WHERE corpus = ? AND id > ? ORDER BY id LIMIT 500`;
  for (let read = 0; read < corpus.sentences;) {
    const batch = store.all<StoredSentence & { text: string }>(sql, corpus.id, read);
    if (batch.length === 0) throw new InputError(`"${corpus.name}" was removed while it was being read`);
    yield* batch;
    read += batch.length;
  }
}

/** In the order of their numbers. */
export function placesOf(store: Store, corpus: number): Pick<StoredSentence, 'name' | 'document'>[] {
  return store.all('SELECT name, document FROM sentences WHERE corpus = ? ORDER BY id', corpus);
}

export function sentenceOf(store: Store, corpus: CorpusItem, id: number): StoredSentence {
  const sentence = store.get<StoredSentence>(`${SENTENCES} AND id = ?`, corpus.id, id);
  if (!sentence) throw new InputError(`"${corpus.name}" has no sentence ${id}`);
  return sentence;
}

export function storedStats(store: Store, corpus: number): CorpusStats {
  const sizes = store.one<Pick<CorpusStats, 'sentences' | 'tokens' | 'types' | 'documents'>>(
    'SELECT sentences, tokens, types, documents FROM corpora WHERE id = ?',
    corpus,
  );
  const lengths = store.all<Frequency<number>>(
    'SELECT length AS value, count(*) AS count FROM sentences WHERE corpus = ? GROUP BY length ORDER BY length',
    corpus,
  );
  const [labels, tags] = [0, 1].map((isTag) =>
    store.all<Frequency<string>>(
      'SELECT label AS value, count FROM label_counts WHERE corpus = ? AND is_tag = ? ORDER BY count DESC, label',
      corpus,
      isTag,
    ),
  );
  const meanLength = sizes.tokens / sizes.sentences;
  return { ...sizes, meanLength, maxLength: lengths.at(-1)?.value ?? 0, lengths, labels, tags };
}

export function countSentences(store: Store, corpus: number, maxLength: number): number {
  const sql = 'SELECT count(*) AS count FROM sentences WHERE corpus = ? AND length <= ?';
  return store.one<{ count: number }>(sql, corpus, maxLength).count;
}
