import { sameText } from '../text/accents.ts';
import type { Tree } from '../tree/tree.ts';
import { type Bracket, unmatched } from './bracketing.ts';
import type { Conventions } from './conventions.ts';
import { type Phrases, strippedBracketing, wordMismatch } from './parseval.ts';

export type { Bracket };

export interface Difference {
  /** Whether words, tags and phrases all agree, the order of phrases over one span included. */
  readonly same: boolean;
  readonly onlyA: Bracket[];
  readonly onlyB: Bracket[];
}

/** The phrases that only one of two trees has. Unlike in scoring, punctuation counts and PRT is not ADVP. */
export function compareTrees(a: Tree, b: Tree, conventions?: Conventions): Difference {
  return comparePhrases(strippedBracketing(a, conventions), strippedBracketing(b, conventions));
}

export function comparePhrases(first: Phrases, second: Phrases): Difference {
  const { onlyA, onlyB } = unmatched(first.brackets, second.brackets);
  const same =
    onlyA.length + onlyB.length === 0 &&
    first.brackets.every(({ label }, index) => sameText(label, second.brackets[index].label)) &&
    wordMismatch(first.tokens, second.tokens) === undefined &&
    first.tokens.every(({ tag }, index) => sameText(tag, second.tokens[index].tag));
  return { same, onlyA, onlyB };
}
