/** PARSEVAL (Black et al. 1991) with the conventions of Collins (1997). */
import { InputError } from '../errors.ts';
import { plainSpelling } from '../text/penn-spelling.ts';
import { categoryOf } from '../tree/strip.ts';
import { EMPTY_TAG, type Token, tokensOf, type Tree } from '../tree/tree.ts';
import { type Bracket, bracketingOf, countCrossing, overKeptLeaves, unmatched } from './bracketing.ts';
import { type Conventions, PENN_CONVENTIONS } from './conventions.ts';
import type { Scores } from './scores.ts';

/** Counts for one sentence, which can be summed over many. */
export interface SentenceScore {
  /** Brackets in both trees. */
  readonly matched: number;
  /** Brackets in the gold tree. */
  readonly gold: number;
  /** Brackets in the test tree. */
  readonly test: number;
  readonly crossing: number;
  /** Tokens whose tags are scored: all but punctuation. */
  readonly words: number;
  readonly correctTags: number;
  /** Tokens, punctuation included. */
  readonly length: number;
}

/** The tokens, and the phrases over them. Empty elements and the root wrapper are left out, and labels stripped. */
export function strippedBracketing(
  tree: Tree,
  { roots }: Conventions = PENN_CONVENTIONS,
): { tokens: Token[]; brackets: Bracket[] } {
  const { leaves, brackets } = bracketingOf(tree);
  const overt = leaves.map(({ tag }) => tag !== EMPTY_TAG);
  const phrases = overKeptLeaves(brackets, overt).map((bracket) => ({
    ...bracket,
    label: categoryOf(bracket.label),
  }));
  const wrappers = phrases.findIndex(
    ({ label, start, end }) => !roots.includes(label) || start > 0 || end < phrases[0].end,
  );
  return {
    tokens: leaves
      .filter((_, index) => overt[index])
      .map(({ word, tag }) => ({ word, tag: categoryOf(tag) })),
    brackets: wrappers < 0 ? [] : phrases.slice(wrappers),
  };
}

/** How the two sentences differ, if they do. */
export function wordMismatch(gold: readonly Token[], test: readonly Token[]): string | undefined {
  const at = gold.findIndex(
    ({ word }, index) =>
      index < test.length &&
      word !== test[index].word &&
      plainSpelling(word) !== plainSpelling(test[index].word),
  );
  if (at >= 0)
    return `word ${at + 1} is "${gold[at].word}" in the gold tree but "${test[at].word}" in the test tree`;
  if (gold.length !== test.length)
    return `the gold tree has ${gold.length} words but the test tree has ${test.length}`;
  return undefined;
}

/** Whether two trees are of one sentence. Penn's spellings, such as `-LRB-` for `(`, make no difference. */
export function sameWords(a: Tree, b: Tree): boolean {
  return wordMismatch(tokensOf(a), tokensOf(b)) === undefined;
}

function scoredLabel(label: string): string {
  return label === 'PRT' ? 'ADVP' : label;
}

/** Scores a parse, or a failed parse as null. The gold tags say what is punctuation in both trees. */
export function scoreSentence(gold: Tree, test: Tree | null, conventions = PENN_CONVENTIONS): SentenceScore {
  const truth = strippedBracketing(gold, conventions);
  const scored = truth.tokens.map(({ tag }) => !conventions.punctuation.includes(tag));
  const goldBrackets = overKeptLeaves(truth.brackets, scored);
  const sizes = { gold: goldBrackets.length, words: scored.filter(Boolean).length, length: scored.length };
  if (!test) return { matched: 0, test: 0, crossing: 0, correctTags: 0, ...sizes };

  const guess = strippedBracketing(test, conventions);
  const mismatch = wordMismatch(truth.tokens, guess.tokens);
  if (mismatch) throw new InputError(mismatch);
  const testBrackets = overKeptLeaves(guess.brackets, scored);
  const { onlyA: missed } = unmatched(
    goldBrackets,
    testBrackets,
    (a, b) => scoredLabel(a) === scoredLabel(b),
  );
  return {
    matched: goldBrackets.length - missed.length,
    test: testBrackets.length,
    crossing: countCrossing(goldBrackets, testBrackets),
    correctTags: truth.tokens.filter(({ tag }, index) => scored[index] && tag === guess.tokens[index].tag)
      .length,
    ...sizes,
  };
}

export function percent(part: number, whole: number): number {
  return whole === 0 ? 0 : (100 * part) / whole;
}

/** In percent. Two trees without brackets agree in full. */
export function f1Of({ matched, gold, test }: Pick<SentenceScore, 'matched' | 'gold' | 'test'>): number {
  return gold + test === 0 ? 100 : percent(2 * matched, gold + test);
}

export function totalOf(
  scores: Iterable<SentenceScore>,
): SentenceScore & { sentences: number; exact: number } {
  const total = {
    matched: 0,
    gold: 0,
    test: 0,
    crossing: 0,
    words: 0,
    correctTags: 0,
    length: 0,
    sentences: 0,
    exact: 0,
  };
  for (const { matched, gold, test, crossing, words, correctTags, length } of scores) {
    total.matched += matched;
    total.gold += gold;
    total.test += test;
    total.crossing += crossing;
    total.words += words;
    total.correctTags += correctTags;
    total.length += length;
    total.sentences++;
    if (matched === gold && matched === test) total.exact++;
  }
  return total;
}

/** Rates over the summed counts, so that long sentences weigh more. A rate of nothing is 0. */
export function summarize(scores: Iterable<SentenceScore>): Scores {
  const { sentences, matched, gold, test, exact, crossing, words, correctTags } = totalOf(scores);
  return {
    sentences,
    precision: percent(matched, test),
    recall: percent(matched, gold),
    f1: percent(2 * matched, gold + test),
    exactMatch: percent(exact, sentences),
    crossing: sentences === 0 ? 0 : crossing / sentences,
    tagging: percent(correctTags, words),
  };
}
