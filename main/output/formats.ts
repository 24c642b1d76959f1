import { extname } from 'node:path';

export const FORMATS = ['table', 'csv', 'jsonl', 'brackets'] as const;
export type Format = (typeof FORMATS)[number];

/** With those in which only `export` writes treebanks. */
export const ALL_FORMATS = [...FORMATS, 'export', 'tiger', 'conllu', 'text'] as const;
export type AnyFormat = (typeof ALL_FORMATS)[number];

/** For results that are not trees. */
export const RECORD_FORMATS: readonly Format[] = ['table', 'csv', 'jsonl'];

const EXTENSIONS: ReadonlyMap<string, AnyFormat> = new Map([
  ['.csv', 'csv'],
  ['.jsonl', 'jsonl'],
  ['.ndjson', 'jsonl'],
  ['.mrg', 'brackets'],
  ['.ptb', 'brackets'],
  ['.penn', 'brackets'],
  ['.psd', 'brackets'],
  ['.tree', 'brackets'],
  ['.trees', 'brackets'],
  ['.brackets', 'brackets'],
  ['.export', 'export'],
  ['.negra', 'export'],
  ['.xml', 'tiger'],
  ['.tiger', 'tiger'],
  ['.conllu', 'conllu'],
]);

/** The format that a file's extension stands for, if any. */
export function formatOfFile(path: string): AnyFormat | undefined {
  return EXTENSIONS.get(extname(path).toLowerCase());
}
