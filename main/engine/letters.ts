import { looseSpelling } from '../../core/experiments/align.ts';

/** What two tokenizations of one sentence have in common. */
export function lettersOf(text: string): string {
  return text.split(' ').map(looseSpelling).join('').toLowerCase();
}
