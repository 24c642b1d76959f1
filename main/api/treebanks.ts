import type { ExportedFile, Source } from './api.ts';
import type { Job } from './items.ts';

export interface TreebanksApi {
  startImport(input: { name: string; sources: Source[]; encoding?: string }): Promise<Job>;
  /** A corpus in brackets, a grammar in its own format, a run as CSV. */
  exportItem(input: { item: number; format?: 'brackets' | 'csv' | 'jsonl' }): Promise<ExportedFile>;
  /** A sentence as it is stored. `original` is for `unpackOriginal`. */
  corpusTree(input: {
    corpus: number;
    id: number;
  }): Promise<{
    tree: string;
    document: string;
    line: number;
    name?: string;
    original?: string;
    comments?: string;
  }>;
}
