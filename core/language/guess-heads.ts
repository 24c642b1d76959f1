import type { Conventions } from '../evaluation/conventions.ts';
import type { Tree } from '../tree/tree.ts';
import { type Language, PENN_ENGLISH } from './language.ts';

export function guessHeads(
  _trees: readonly Tree[],
  _conventions: Conventions,
): Pick<Language, 'heads' | 'headsFrom' | 'headSource'> {
  return { heads: PENN_ENGLISH.heads, headsFrom: "Collins's table", headSource: 'collins' };
}
