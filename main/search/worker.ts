/** The thread that holds blocks and matches the current query against them. It loads no parser, to start quickly. */
import { InputError } from '../../core/errors.ts';
import type { Tokenizer } from '../../core/text/tokenizers.ts';
import { type HeadTable, readHeadTable } from '../../core/tree/head-table.ts';
import { answerCalls } from '../engine/answer-calls.ts';
import type { SearchCalls } from '../engine/search-calls.ts';
import type { CallsOf } from '../engine/worker-calls.ts';
import { keyHits, matchRecords, sortKeys } from './describe.ts';
import { type Finder, finderFor } from './finder.ts';
import { type Indexed, indexSentences, packIndexed, unpackIndexed } from './indexed.ts';

/** About twelve million words. */
const NODES_KEPT = 32_000_000;

/** Least recently used first. */
const held = new Map<string, Indexed>();
let heldNodes = 0;
let current: { finder: Finder; tokenizer: Tokenizer; heads: HeadTable; headsText: string } | undefined;

function release(key: string): void {
  heldNodes -= held.get(key)?.block.symbols.length ?? 0;
  held.delete(key);
}

function hold(key: string, indexed: Indexed): void {
  release(key);
  for (const oldest of held.keys()) if (heldNodes > NODES_KEPT) release(oldest);
  held.set(key, indexed);
  heldNodes += indexed.block.symbols.length;
}

function withBlock<T>(
  key: string,
  work: (indexed: Indexed, search: NonNullable<typeof current>) => T,
): T | null {
  const indexed = held.get(key);
  if (!indexed) return null;
  held.delete(key);
  held.set(key, indexed);
  return work(indexed, current!);
}

const calls: CallsOf<SearchCalls> = {
  beginSearch({ query, tokenizer, heads: headsText }) {
    // Heads that were found are kept with their table.
    const heads = current?.headsText === headsText ? current.heads : readHeadTable(headsText);
    current = { finder: finderFor(query), tokenizer, heads, headsText };
    return null;
  },
  indexBlock({ key, sentences, pack }) {
    const indexed = indexSentences(sentences);
    hold(key, indexed);
    return pack ? packIndexed(indexed) : null;
  },
  loadBlock({ key, bytes }) {
    try {
      hold(key, unpackIndexed(bytes));
      return true;
    } catch (error) {
      if (error instanceof InputError) return false;
      throw error;
    }
  },
  holdsBlock: ({ key }) => withBlock(key, () => true),
  releaseBlock: ({ key }) => (release(key), null),
  findHits: ({ key }) =>
    withBlock(key, (indexed, { finder, heads, tokenizer }) => finder.find(indexed, heads, tokenizer)),
  keyHits: ({ key, hits, keys }) =>
    withBlock(key, (indexed, { heads }) => keyHits(indexed, hits, keys, heads)),
  sortKeys: ({ key, hits, order }) => withBlock(key, (indexed) => sortKeys(indexed, hits, order)),
  matchRecords: ({ key, hits }) => withBlock(key, (indexed) => matchRecords(indexed, hits)),
};

answerCalls(calls);
