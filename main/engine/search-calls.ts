import type { Tokenizer } from '../../core/text/tokenizers.ts';
import type { Order, Query } from '../api/search.ts';
import type { MatchRecord } from '../search/describe.ts';
import type { GroupKey } from '../search/grouping.ts';
import type { Hits } from '../search/hits.ts';
import type { SentenceText } from '../search/indexed.ts';
import type { Keyed } from '../search/tally.ts';

/** Calls about the block that a thread holds under `key`. Each gives null if it holds none. */
export interface BlockCalls {
  holdsBlock: { input: { key: string }; output: true | null };
  findHits: { input: { key: string }; output: Hits | null };
  keyHits: { input: { key: string; hits: Hits; keys: readonly GroupKey[] }; output: Keyed | null };
  sortKeys: { input: { key: string; hits: Hits; order: Order }; output: string[] | null };
  matchRecords: { input: { key: string; hits: Hits }; output: MatchRecord[] | null };
}

/** What the thread of main/search/worker.ts does. */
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
