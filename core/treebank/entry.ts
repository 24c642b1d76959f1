import type { Problem } from '../errors.ts';
import type { RichTree } from '../tree/original.ts';
import type { Tree } from '../tree/tree.ts';

/** A sentence with all that its treebank says of it. */
export interface Written {
  /** In the Penn Treebank's manner: no branches cross, words are plain, and empty elements are under `-NONE-`. */
  readonly tree: Tree;
  /** The tree as the source has it, where `tree` loses something. */
  readonly original?: RichTree;
  /** Its ID in the source. */
  readonly name?: string;
  readonly document?: string;
  /** The comment lines before it, without their marks. */
  readonly comments?: readonly string[];
}

/** A sentence and the place where it starts. It has a `document` only if the file names its own. */
export interface Entry extends Written {
  readonly file: string;
  readonly line: number;
}

export function isEntry(item: Entry | Problem): item is Entry {
  return 'tree' in item;
}
