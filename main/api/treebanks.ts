import type { ExportedFile, Source } from './api.ts';
import type { GrammarItem, Job } from './items.ts';

export interface ImportInput {
  sources: readonly Source[];
  encoding?: string;
  /** A format's name, overriding detection. */
  from?: string;
  /** Lets a typed grammar read files outside its folder. */
  allowOutside?: boolean;
}

/** What an import would make of the start of its files. */
export type Preview = { readonly problems: readonly string[] } & (
  | {
      readonly kind: 'corpus';
      /** Its title. This and the encoding are the first file's. */
      readonly format: string;
      readonly encoding: string;
      /** Text and tree are cut short. Plain text has no tree. */
      readonly sentences: readonly { name?: string; document: string; text: string; tree?: string }[];
    }
  | { readonly kind: 'grammar'; readonly grammarKind: GrammarItem['grammarKind'] }
  | { readonly kind: 'unreadable' }
);

/** `export` is NEGRA's format, and `text` has a sentence's words a line. */
export const TREE_FORMATS = ['brackets', 'export', 'tiger', 'conllu', 'text'] as const;
export type TreeFormat = (typeof TREE_FORMATS)[number];
export type ExportFormat = TreeFormat | 'csv' | 'jsonl';

export interface ExportChoice {
  readonly format?: ExportFormat;
  /** In brackets, keeps on `#` lines what the trees cannot hold. */
  readonly comments?: boolean;
}

export interface ExportPart {
  readonly text: string;
  readonly done: boolean;
  /** Such as what the format loses. */
  readonly warnings: readonly string[];
}

export interface TreebanksApi {
  treebankFormats(): Promise<{ name: string; title: string }[]>;
  previewImport(input: ImportInput): Promise<Preview>;
  startImport(input: ImportInput & { name: string }): Promise<Job>;
  /** A corpus in brackets, a grammar in its own format, a run as CSV. */
  exportItem(input: ExportChoice & { item: number }): Promise<ExportedFile>;
  /** The same for a file of any size, which `readExport` then gives in parts. */
  openExport(input: ExportChoice & { item: number }): Promise<{ id: number; name: string }>;
  readExport(input: { id: number }): Promise<ExportPart>;
  /** A sentence as it is stored. `original` is for `unpackOriginal`. */
  corpusTree(input: { corpus: number; id: number }): Promise<{
    tree: string;
    document: string;
    line: number;
    name?: string;
    original?: string;
    comments?: string;
  }>;
}
