import { InputError } from '../../core/errors.ts';
import type { Round } from '../../core/pcfg/treebank-grammar.ts';
import type { Item } from '../api/items.ts';
import type { Store } from './store.ts';

export type Kind = Item['kind'];
export type ItemOf<K extends Kind> = Extract<Item, { kind: K }>;

const MAX_NAME_LENGTH = 200;

/** Each item as the JSON of its API type. Drafts have no name, and are left out. */
const ITEMS = `
  SELECT i.id, i.kind, i.name, i.created, CASE i.kind
    WHEN 'corpus' THEN json_object('sentences', c.sentences, 'tokens', c.tokens, 'skipped', c.skipped, 'note', c.note,
      'hasTrees', json(iif(c.has_trees, 'true', 'false')),
      'hasNames', json(iif(EXISTS (SELECT 1 FROM sentences s WHERE s.corpus = i.id AND s.name IS NOT NULL), 'true', 'false')))
    WHEN 'grammar' THEN json_object('grammarKind', g.kind, 'weighted', json(iif(g.weighted, 'true', 'false')),
      'training', json(g.training), 'errors', g.errors, 'revision', g.revision, 'start', g.start,
      'phrasalRules', g.phrasal_rules, 'lexicalRules', g.lexical_rules, 'corpus', g.corpus)
    WHEN 'run' THEN json_object('sentences', r.sentences, 'parsed', r.parsed, 'grammar', r.grammar,
      'corpus', r.corpus, 'grammarName', r.grammar_name, 'corpusName', r.corpus_name,
      'hasGold', json(iif(r.has_gold, 'true', 'false')), 'options', json(r.options), 'version', r.version,
      'seconds', r.seconds, 'grammarKind', r.grammar_kind, 'weighted', json(iif(r.weighted, 'true', 'false')))
    END AS details, g.history, g.test_corpus AS testCorpus, r.refined
  FROM items i LEFT JOIN corpora c USING (id) LEFT JOIN grammars g USING (id) LEFT JOIN runs r USING (id)
  WHERE i.name IS NOT NULL`;

function select(store: Store, rest: string, ...values: unknown[]): Item[] {
  return store
    .all<{ details: string; history: string | null; testCorpus: number | null; refined: number | null }>(
      `${ITEMS} ${rest}`,
      ...values,
    )
    .map(({ details, history, testCorpus, refined, ...base }) => ({
      ...base,
      ...(JSON.parse(details) as Item),
      ...(history !== null && { history: JSON.parse(history) as Round[] }),
      ...(testCorpus !== null && { testCorpus }),
      ...(refined === 1 && { refined: true }),
    }));
}

/** Oldest first. */
export function listItems(store: Store): Item[] {
  return select(store, 'ORDER BY i.id');
}

/** Names that look the same are the same. */
export function normalName(name: string): string {
  return name.trim().normalize('NFC');
}

export function itemNamed(store: Store, name: string): Item | undefined {
  return select(store, 'AND i.name = ?', normalName(name)).at(0);
}

export function asKind<K extends Kind>(item: Item, kinds: readonly K[]): ItemOf<K> {
  if ((kinds as readonly Kind[]).includes(item.kind)) return item as ItemOf<K>;
  throw new InputError(`"${item.name}" is a ${item.kind}, and a ${kinds.join(' or a ')} is needed here`);
}

/** Refuses an item that is gone or, when kinds are given, of another kind. */
export function getItem<K extends Kind = Kind>(store: Store, id: number, ...kinds: K[]): ItemOf<K> {
  const item = select(store, 'AND i.id = ?', id).at(0);
  if (!item) throw new InputError(`that ${kinds.join(' or ') || 'item'} is no longer in the workspace`);
  return kinds.length > 0 ? asKind(item, kinds) : (item as ItemOf<K>);
}

/** The name as it will be stored. Refuses one that is unfit or taken. */
export function freeName(store: Store | undefined, wanted: string): string {
  const name = normalName(wanted);
  if (name === '') throw new InputError('a name cannot be empty');
  if (name.length > MAX_NAME_LENGTH) throw new InputError(`a name has at most ${MAX_NAME_LENGTH} characters`);
  if (/\p{Cc}/u.test(name)) throw new InputError('a name cannot hold line breaks or control characters');
  const holder = store && itemNamed(store, name);
  if (!holder) return name;
  throw new InputError(
    `there is already a ${holder.kind} named "${name}": choose another name, or remove it`,
  );
}

export function renameItem(store: Store, id: number, wanted: string): void {
  store.write(() => {
    if (getItem(store, id).name === normalName(wanted)) return;
    const name = freeName(store, wanted);
    store.run('UPDATE items SET name = ? WHERE id = ?', name, id);
    store.run('UPDATE runs SET grammar_name = ? WHERE grammar = ?', name, id);
    store.run('UPDATE runs SET corpus_name = ? WHERE corpus = ?', name, id);
  });
}

export function removeItem(store: Store, id: number): void {
  store.write(() => store.run('DELETE FROM items WHERE id = ?', getItem(store, id).id));
}
