import type { Tokenizer } from '../../core/text/tokenizers.ts';
import type { Query } from '../api/search.ts';
import type { MatchRecord } from '../search/describe.ts';
import type { GroupKey } from '../search/grouping.ts';
import type { Hits } from '../search/hits.ts';
import type { SentenceText } from '../search/indexed.ts';
import type { Keyed } from '../search/tally.ts';
import type { CallsOf } from './worker-calls.ts';

/** Calls about the block that a thread holds under `key`. Each gives null if it holds none. */
export interface BlockCalls {
  holdsBlock: { input: { key: string }; output: true | null };
  findHits: { input: { key: string }; output: Hits | null };
  keyHits: { input: { key: string; hits: Hits; keys: readonly GroupKey[] }; output: Keyed | null };
  matchRecords: { input: { key: string; hits: Hits }; output: MatchRecord[] | null };
}

/** What a worker thread does for search. Heavy modules are imported on first use. */
export interface SearchCalls extends BlockCalls {
  /** `heads` is the text of a head table. */
  beginSearch: { input: { query: Query; tokenizer: Tokenizer; heads: string }; output: null };
  indexBlock: {
    input: { key: string; sentences: readonly SentenceText[]; pack: boolean };
    output: Uint8Array | null;
  };
  /** False if the bytes are damaged. */
  loadBlock: { input: { key: string; bytes: Uint8Array }; output: boolean };
  releaseBlock: { input: { key: string }; output: null };
}

function lazy<K extends keyof SearchCalls>(name: K): CallsOf<SearchCalls>[K] {
  const call = async (input: never, progress: (done: number) => void): Promise<unknown> =>
    (await import('../search/thread-side.ts')).THREAD_SIDE[name](input, progress);
  return call as CallsOf<SearchCalls>[K];
}

export const SEARCH_CALLS: CallsOf<SearchCalls> = {
  beginSearch: lazy('beginSearch'),
  indexBlock: lazy('indexBlock'),
  loadBlock: lazy('loadBlock'),
  releaseBlock: lazy('releaseBlock'),
  holdsBlock: lazy('holdsBlock'),
  findHits: lazy('findHits'),
  keyHits: lazy('keyHits'),
  matchRecords: lazy('matchRecords'),
};
