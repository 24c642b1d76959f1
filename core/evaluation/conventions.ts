import { ROOT_LABELS } from '../tree/tree.ts';

/** What scoring leaves out. Both hold categories, without function tags. */
export interface Conventions {
  /** Labels that only wrap a sentence. */
  readonly roots: readonly string[];
  /** Tags. */
  readonly punctuation: readonly string[];
}

/** Those of Collins (1997). */
export const PENN_CONVENTIONS: Conventions = {
  roots: [...ROOT_LABELS],
  punctuation: [',', ':', '``', "''", '.'],
};
