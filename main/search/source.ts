import type { Language } from '../../core/language/language.ts';
import { tokensOf, type Tree } from '../../core/tree/tree.ts';
import { toStored } from '../engine/corpus-writer.ts';
import { languageOf } from '../engine/language.ts';
import { type CorpusSentence, corpusSentences } from '../engine/references.ts';
import type { Watch } from '../engine/watch.ts';
import type { Named, Reference, Workspace } from '../engine/workspace.ts';
import { VERSION } from '../files/locations.ts';
import type { StoredSentence } from '../store/corpora.ts';
import { getItem } from '../store/items.ts';
import {
  cacheBlock,
  cachedBlock,
  lastId,
  placesIn,
  type Searchable,
  type SentencePlace,
  sentencesIn,
} from '../store/search-blocks.ts';

/** Small enough that the first results need not wait for the index. */
const BLOCK_SENTENCES = 500;

/** Cached blocks of any other version are built anew. */
const INDEX_VERSION = `${VERSION} 1 ${BLOCK_SENTENCES}`;

/** A run of sentences, which is indexed and searched as one block. */
export interface Batch {
  /** Names the block in a thread's memory. */
  readonly key: string;
  /** The sentences up to its end, and in all where that is known. */
  readonly done: number;
  readonly total: number | null;
  places(): readonly SentencePlace[];
  sentences(): readonly StoredSentence[];
  /** A path has none. */
  readonly cache?: {
    read(): Uint8Array | undefined;
    /** Undefined once the workspace has refused a block. */
    writer(): ((bytes: Uint8Array) => void) | undefined;
  };
}

/** A corpus, a run or a path. */
export interface Source {
  readonly name: string;
  readonly item?: Searchable;
  language(): Language;
  /** A path may be a pipe, so its batches can be read only once. */
  readonly batches: Iterable<Batch>;
}

function storedSource(workspace: Workspace, item: Searchable): Source {
  const { store } = workspace;
  const total = lastId(store, item);
  let writable = true;
  const batches = Array.from({ length: Math.ceil(total / BLOCK_SENTENCES) }, (_, block): Batch => {
    const range = {
      first: block * BLOCK_SENTENCES + 1,
      last: Math.min(total, (block + 1) * BLOCK_SENTENCES),
    };
    const address = { item: item.id, block, version: INDEX_VERSION };
    // An item that is removed meanwhile must not pass for one without matches.
    const read = <R>(rows: (...from: Parameters<typeof placesIn>) => R): R =>
      store.snapshot(() => rows(store, getItem(store, item.id, 'corpus', 'run'), range));
    const write = (bytes: Uint8Array): void => void (writable = cacheBlock(store, address, bytes));
    return {
      key: `${item.id} ${block}`,
      done: range.last,
      total,
      places: () => read(placesIn),
      sentences: () => read(sentencesIn),
      cache: { read: () => cachedBlock(store, address), writer: () => (writable ? write : undefined) },
    };
  });
  return { name: item.name, item, batches, language: () => languageOf(workspace, { item }) };
}

function pathSource(workspace: Workspace, path: Named, watch: Watch): Source {
  const all = corpusSentences(workspace, { path }, watch);
  /** Those that the language was guessed from. */
  const sampled: CorpusSentence[] = [];
  function* sample(): Generator<Tree> {
    for (let next; !(next = all.next()).done;) {
      sampled.push(next.value);
      yield next.value.tree;
    }
  }
  const language = languageOf(workspace, { path }, sample());

  function nextBatch(): CorpusSentence[] {
    const batch = sampled.splice(0, BLOCK_SENTENCES);
    for (let next; batch.length < BLOCK_SENTENCES && !(next = all.next()).done;) batch.push(next.value);
    return batch;
  }

  function* batches(): Generator<Batch> {
    for (let batch; (batch = nextBatch()).length > 0;) {
      const sentences = batch.map((each) => ({
        ...toStored(each),
        id: each.id,
        length: tokensOf(each.tree).length,
      }));
      const done = sentences[sentences.length - 1].id;
      yield {
        key: `${path.name} to ${done}`,
        done,
        total: null,
        places: () => sentences,
        sentences: () => sentences,
      };
    }
  }
  return { name: path.name, language: () => language, batches: batches() };
}

export function openSource(workspace: Workspace, reference: Reference, watch: Watch = {}): Source {
  const { item, path } = workspace.locate(reference, 'corpus', 'run');
  return item ? storedSource(workspace, item) : pathSource(workspace, path, watch);
}
