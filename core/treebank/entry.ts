import type { Problem } from '../errors.ts';
import type { Tree } from '../tree/tree.ts';

/** A tree and the place where it starts. */
export interface Entry {
  readonly tree: Tree;
  readonly file: string;
  readonly line: number;
}

export function isEntry(item: Entry | Problem): item is Entry {
  return 'tree' in item;
}
