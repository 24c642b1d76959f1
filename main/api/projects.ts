import type { Problem } from '../../core/errors.ts';
import type { Source } from './api.ts';
import type { GrammarItem } from './items.ts';

/** Whose text a file keeps that changed both in the app and in the grammar's folder. */
export type Choice = 'app' | 'folder';

export interface FolderState {
  readonly path: string;
  readonly gone: boolean;
  /** The files that changed on both sides. The grammar has the app's. */
  readonly conflicts: readonly string[];
  /** Why the folder's latest files were not taken. */
  readonly errors: readonly Problem[];
}

/** Typed grammars as sets of files. `grammarSource` gives them as a bundle, for `readBundle`. */
export interface ProjectsApi {
  /** Null for a grammar that follows no folder. */
  grammarFolder(input: { grammar: number }): Promise<FolderState | null>;
  settleConflicts(input: { grammar: number; keep: Choice }): Promise<void>;
  /** Keeps the texts even if they have errors. The folder is not written to. */
  saveGrammarFiles(input: { grammar: number; files: { name: string; text: string }[] }): Promise<GrammarItem>;
  /** A plain list, or an [incr tsdb()] `item` file with or without its `relations`, as a plain list. */
  readTestSuite(input: { sources: Source[] }): Promise<{ text: string }>;
}
