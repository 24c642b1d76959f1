/** PARSEVAL (Black et al. 1991) with the conventions of Collins (1997). */
import { InputError } from '../errors.ts';
import { sameText } from '../text/accents.ts';
import { plainSpelling } from '../text/penn-spelling.ts';
import { categoryOf } from '../tree/strip.ts';
import { EMPTY_TAG, isTag, type Token, tokensOf, type Tree } from '../tree/tree.ts';
import { type Bracket, countCrossing, overKeptLeaves, unmatched } from './bracketing.ts';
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

/** A tree's tokens, and the phrases over them in preorder. */
export interface Phrases {
  readonly tokens: Token[];
  readonly brackets: Bracket[];
}

/** Empty elements and the root wrapper are left out, and labels stripped. */
export function strippedBracketing(tree: Tree, { roots }: Conventions = PENN_CONVENTIONS): Phrases {
  const tokens: Token[] = [];
  const phrases: { label: string; start: number; end: number }[] = [];
  // A phrase's number on the stack closes it.
  const todo: (Tree | Token | number)[] = [tree];
  const tokenOf = (word: string, { label }: Tree): Token => ({ word, tag: categoryOf(label) });
  for (let next = todo.pop(); next !== undefined; next = todo.pop()) {
    if (typeof next === 'number') {
      if (phrases[next].start === tokens.length) phrases.pop();
      else phrases[next].end = tokens.length;
    } else if ('word' in next) {
      tokens.push(next);
    } else {
      const { label, children } = next;
      if (!isTag(next))
        todo.push(phrases.push({ label: categoryOf(label), start: tokens.length, end: 0 }) - 1);
      for (let at = children.length - 1; at >= 0; at--) {
        const child = children[at];
        if (typeof child !== 'string') todo.push(child);
        else if (label !== EMPTY_TAG) todo.push(tokenOf(child, next));
      }
    }
  }
  const wrappers = phrases.findIndex(
    ({ label, start, end }) => !roots.includes(label) || start > 0 || end < phrases[0].end,
  );
  return { tokens, brackets: wrappers < 0 ? [] : phrases.slice(wrappers) };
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

/** Which tokens are scored. The gold tags say what is punctuation in both trees. */
export function scoredTokens({ tokens }: Phrases, { punctuation }: Conventions): boolean[] {
  return tokens.map(({ tag }) => !punctuation.includes(tag));
}

/** Over the scored tokens, and with PRT as ADVP. */
export function scoredBrackets({ brackets }: Phrases, scored: readonly boolean[]): Bracket[] {
  return overKeptLeaves(brackets, scored).map((each) =>
    each.label === 'PRT' ? { ...each, label: 'ADVP' } : each,
  );
}

/** Scores a parse, or a failed parse as null. */
export function scoreSentence(gold: Tree, test: Tree | null, conventions = PENN_CONVENTIONS): SentenceScore {
  const truth = strippedBracketing(gold, conventions);
  const guess = test && strippedBracketing(test, conventions);
  const mismatch = guess && wordMismatch(truth.tokens, guess.tokens);
  if (mismatch) throw new InputError(mismatch);
  return scorePhrases(truth, guess, scoredTokens(truth, conventions));
}

/** Both are of the same words. */
export function scorePhrases(
  truth: Phrases,
  guess: Phrases | null,
  scored: readonly boolean[],
): SentenceScore {
  const gold = scoredBrackets(truth, scored);
  const test = guess ? scoredBrackets(guess, scored) : [];
  const { onlyA: missed, onlyB: extra } = unmatched(gold, test);
  let [words, correctTags] = [0, 0];
  for (let at = 0; at < scored.length; at++) {
    if (!scored[at]) continue;
    words++;
    if (guess && sameText(truth.tokens[at].tag, guess.tokens[at].tag)) correctTags++;
  }
  return {
    matched: gold.length - missed.length,
    test: test.length,
    // A bracket that both trees have crosses none in either.
    crossing: countCrossing(missed, extra),
    correctTags,
    gold: gold.length,
    words,
    length: scored.length,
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
