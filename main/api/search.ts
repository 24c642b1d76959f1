import type { ExportedFile } from './api.ts';
import type { Job } from './items.ts';
import type { Page } from './tables.ts';

export type SearchMode = 'words' | 'pattern';

/** Plain words, or a Tregex pattern. */
export interface Query {
  readonly text: string;
  readonly mode: SearchMode;
}

export interface SavedQuery extends Query {
  readonly name: string;
}

/** What of a node its matches can be grouped by. */
export const PROPERTIES = ['label', 'category', 'word', 'head'] as const;
export type Property = (typeof PROPERTIES)[number];

/** One row of a frequency table. `group` is such as `label`, `verb.head` or `verb.head,document`. */
export interface Group {
  readonly group: string;
  readonly value: string | null;
  readonly document: string | null;
}

/** What a concordance can be sorted by: the words to the left from the nearest on, the match, or those to the right. */
export const ORDERS = ['before', 'match', 'after'] as const;
export type Order = (typeof ORDERS)[number];

/** Which of a search's matches are listed, and how. Without `order` they come as in the text. */
export interface Listing {
  readonly only?: Group;
  readonly order?: Order;
}

export interface SearchProgress {
  readonly state: 'running' | 'done' | 'cancelled' | 'failed';
  readonly matches: number;
  /** Those with a match. */
  readonly sentences: number;
  /** The share of the corpus that has been searched, from 0 to 1. */
  readonly share: number;
  readonly error?: string;
}

/** A match in its context. */
export interface ConcordanceLine {
  /** The sentence's. */
  readonly id: number;
  readonly document: string;
  readonly label: string;
  readonly before: string;
  readonly words: string;
  readonly after: string;
  /** The words of each named node, null for one that is optional and absent. */
  readonly named: readonly (string | null)[];
  /** What to mark in the tree. Nodes are numbered from 0 in preorder over phrases, tags and words. */
  readonly marked: readonly { readonly node: number; readonly name?: string }[];
}

/** Which sentences make a subcorpus. */
export type Part =
  | { readonly by: 'query'; readonly query: Query; readonly only?: Group; readonly invert?: boolean }
  | { readonly by: 'documents'; readonly documents: readonly string[]; readonly invert?: boolean }
  | { readonly by: 'split'; readonly share: number; readonly seed: number };

export interface DocumentSize {
  readonly document: string;
  readonly sentences: number;
}

/** An `item` here is a corpus or a run. */
export interface SearchApi {
  /** Indexes the item in the background, until a search starts. */
  prepareSearch(input: { item: number }): Promise<void>;
  /** `names` are the pattern's named nodes. A search whose progress nobody asks for is cancelled. */
  startSearch(input: { item: number; query: Query }): Promise<{ search: number; names: readonly string[] }>;
  /** Answers when there is news of more than `matches` matches, and at the latest after a moment. */
  searchProgress(input: { search: number; matches: number }): Promise<SearchProgress>;
  /** What was found stays. */
  cancelSearch(input: { search: number }): Promise<void>;
  /** Of the matches so far. With `only` or `order`, it waits for the search to end. */
  concordance(
    input: Listing & {
      search: number;
      offset: number;
      limit: number;
    },
  ): Promise<Page<ConcordanceLine>>;
  /** A CSV file in pieces: the first is `from` 0, and each says where the next one starts. */
  exportMatches(
    input: Listing & {
      search: number;
      from: number;
    },
  ): Promise<ExportedFile & { next: number | null }>;
  /** The tree that was searched. `original` is for `unpackOriginal`. */
  searchedTree(input: { item: number; id: number }): Promise<{ tree: string; original: string | null }>;
  documents(input: { item: number }): Promise<DocumentSize[]>;
  /** `rest` names a second corpus, of the other sentences. */
  startSubcorpus(input: { name: string; item: number; part: Part; rest?: string }): Promise<Job>;
  savedQueries(): Promise<SavedQuery[]>;
  /** Replaces one of the same name. */
  saveQuery(input: SavedQuery): Promise<void>;
  removeQuery(input: { name: string }): Promise<void>;
}

export interface SearchTables {
  /** A search's matches, counted by `group`. It waits for the search to end. */
  groups: {
    of: { item: number; search: number; group: string };
    row: {
      value: string | null;
      document: string | null;
      count: number;
      /** Of all matches, from 0 to 1. */
      share: number;
      /** Matches in a million tokens of the document, or without one of the corpus. */
      perMillion: number | null;
    };
  };
}
