import { InputError, type Problem } from '../../core/errors.ts';
import type { Tree } from '../../core/tree/tree.ts';
import type { Entry } from '../../core/treebank/entry.ts';
import { readParses } from '../../core/treebank/parses.ts';
import { readPenn } from '../../core/treebank/penn.ts';

export interface TreebankFormat {
  detect(text: string): boolean;
  read(text: string, file: string): Iterable<Entry | Problem>;
  /** Reads a parser's output, where a failed parse keeps its place. */
  readParses(text: string, file: string): Iterable<{ tree: Tree | null; line: number; problem?: Problem }>;
}

/** Tried in order, so the laxest comes last. */
export const TREEBANK_FORMATS: Readonly<Record<string, TreebankFormat>> = {
  penn: { detect: (text) => text.includes('('), read: readPenn, readParses },
};

export function namedFormat(name: string): TreebankFormat {
  if (Object.hasOwn(TREEBANK_FORMATS, name)) return TREEBANK_FORMATS[name];
  throw new InputError(`"${name}" is no treebank format (try ${Object.keys(TREEBANK_FORMATS).join(', ')})`);
}
