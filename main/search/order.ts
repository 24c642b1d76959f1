/** The alphabetical orders of a concordance. */
import { sortedIndices, type Steps } from '../../core/steps.ts';
import type { ConcordanceLine, Order } from '../api/search.ts';

/** So many words of context decide. */
const WORDS_COMPARED = 5;

export function sortKey(
  { before, words, after }: Pick<ConcordanceLine, 'before' | 'words' | 'after'>,
  order: Order,
): string {
  const context = order === 'before' ? before.split(' ').reverse() : after.split(' ');
  const nearest = context.slice(0, WORDS_COMPARED).join(' ');
  return order === 'match' ? `${words}\t${nearest}` : nearest;
}

/** Case is ignored, accents only break ties, and a space comes before every letter, so keys compare word by word. */
export function alphabetical(keys: readonly string[]): Steps<Int32Array> {
  const collator = new Intl.Collator('en', { sensitivity: 'accent' });
  return sortedIndices(keys.length, (a, b) => collator.compare(keys[a], keys[b]));
}
