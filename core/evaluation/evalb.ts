/** Scoring by the rules of EVALB (Sekine and Collins), oddities included, so that numbers compare with published ones. */
import { InputError } from '../errors.ts';
import { compose } from '../text/accents.ts';
import type { Token, Tree } from '../tree/tree.ts';
import {
  type Bracket,
  type Bracketing,
  bracketingOf,
  countCrossing,
  overKeptLeaves,
  unmatched,
} from './bracketing.ts';
import type { EvalbParams } from './evalb-params.ts';
import { type SentenceScore, summarize } from './parseval.ts';
import type { Scores } from './scores.ts';

export { type EvalbParams, readEvalbParams } from './evalb-params.ts';

export interface EvalbSentence extends SentenceScore {
  /** Only valid sentences are scored. A failed parse is skipped; different words are an error. */
  readonly status: 'valid' | 'error' | 'skip';
  /** What the error is. */
  readonly reason?: string;
}

export interface EvalbResult {
  readonly sentences: readonly EvalbSentence[];
  readonly cutoffLength: number;
  /** Over the valid sentences. */
  readonly all: Scores;
  /** Over the valid sentences of up to `cutoffLength` words. */
  readonly short: Scores;
}

/** A tree, and which of its leaves are not deleted. */
interface Side extends Bracketing {
  readonly kept: boolean[];
}

const QUOTE_WORDS = ["'", '"', '/'];
const NOTHING = { matched: 0, gold: 0, test: 0, crossing: 0, words: 0, correctTags: 0 };

/** Equivalence goes both ways, but does not chain. */
function equivalent(a: string, b: string, pairs: EvalbParams['equalLabels']): boolean {
  return a === b || pairs.some(([x, y]) => (a === x && b === y) || (a === y && b === x));
}

/** Each tree loses words by its own tags, so a mistagged comma makes the sentence an error. */
function sideOf(tree: Tree | null, params: EvalbParams): Side {
  const found = tree ? bracketingOf(tree) : { leaves: [], brackets: [] };
  // EVALB itself compares bytes, and so would tell the two encodings of an accent apart.
  const leaves = found.leaves.map(({ word, tag }) => ({ word: compose(word), tag: compose(tag) }));
  const brackets = found.brackets.map((bracket) => ({ ...bracket, label: compose(bracket.label) }));
  return { leaves, brackets, kept: leaves.map(({ tag }) => !params.deleteLabels.includes(tag)) };
}

function wordsOf({ leaves, kept }: Side): Token[] {
  return leaves.filter((_, index) => kept[index]);
}

interface Quote {
  readonly leaf: number;
  /** How many kept words come before it. */
  position: number;
  readonly deleted: boolean;
}

function quotesOf({ leaves, kept }: Side, params: EvalbParams): Quote[] {
  const quotes: Quote[] = [];
  let position = 0;
  leaves.forEach(({ word, tag }, leaf) => {
    if (params.quoteLabels.includes(tag) && QUOTE_WORDS.includes(word))
      quotes.push({ leaf, position, deleted: !kept[leaf] });
    if (kept[leaf]) position++;
  });
  return quotes;
}

/** QUOTE_LABEL: puts back a quote that one tree deletes where the other keeps one, as a possessive for instance. */
function restoreQuotes(gold: Side, test: Side, params: EvalbParams): void {
  const goldQuotes = quotesOf(gold, params);
  const testQuotes = quotesOf(test, params);
  const restore = (side: Side, quotes: Quote[], index: number): void => {
    side.kept[quotes[index].leaf] = true;
    for (const later of quotes.slice(index)) later.position++;
  };
  testQuotes.forEach(({ position, deleted }, testIndex) => {
    goldQuotes.forEach((quote, goldIndex) => {
      if (quote.position !== position || quote.deleted === deleted) return;
      if (deleted) restore(test, testQuotes, testIndex);
      else restore(gold, goldQuotes, goldIndex);
    });
  });
}

/** Phrase labels are cut at the first `-` or `=`, wherever it is. Tags are never cut. */
function scoredBrackets({ brackets, kept }: Side, params: EvalbParams): Bracket[] {
  return overKeptLeaves(brackets, kept)
    .map((bracket) => ({ ...bracket, label: bracket.label.split(/[-=]/, 1)[0] }))
    .filter(
      ({ label }) => !params.deleteLabels.some((deleted) => equivalent(label, deleted, params.equalLabels)),
    );
}

function scorePair(gold: Side, test: Side, params: EvalbParams): EvalbSentence {
  const length = gold.leaves.filter(({ tag }) => !params.deleteLabelsForLength.includes(tag)).length;
  const error = (reason: string): EvalbSentence => ({ ...NOTHING, length, status: 'error', reason });
  if (!test.kept.includes(true)) return { ...NOTHING, length, status: 'skip' };
  if (wordsOf(gold).length !== wordsOf(test).length) restoreQuotes(gold, test, params);
  const goldWords = wordsOf(gold);
  const testWords = wordsOf(test);
  if (goldWords.length !== testWords.length) {
    return error(
      `after deletions the gold tree has ${goldWords.length} words and the test tree ${testWords.length}`,
    );
  }
  const at = goldWords.findIndex(
    ({ word }, index) => !equivalent(word, testWords[index].word, params.equalWords),
  );
  if (at >= 0)
    return error(`the gold tree has "${goldWords[at].word}" where the test tree has "${testWords[at].word}"`);

  const sameLabel = (a: string, b: string): boolean => equivalent(a, b, params.equalLabels);
  const goldBrackets = scoredBrackets(gold, params);
  const testBrackets = scoredBrackets(test, params);
  const { onlyA: missed } = unmatched(goldBrackets, testBrackets, params.labelled ? sameLabel : () => true);
  return {
    status: 'valid',
    length,
    matched: goldBrackets.length - missed.length,
    gold: goldBrackets.length,
    test: testBrackets.length,
    crossing: countCrossing(goldBrackets, testBrackets),
    words: goldWords.length,
    correctTags: goldWords.filter(({ tag }, index) => sameLabel(tag, testWords[index].tag)).length,
  };
}

/** Scores trees pair by pair; null is a failed parse. Throws where EVALB gives up. */
export function evalb(
  gold: readonly (Tree | null)[],
  test: readonly (Tree | null)[],
  params: EvalbParams,
): EvalbResult {
  if (gold.length !== test.length) {
    throw new InputError(`there are ${gold.length} gold trees but ${test.length} test trees`);
  }
  let errors = 0;
  const sentences = gold.map((tree, index) => {
    const sentence = scorePair(sideOf(tree, params), sideOf(test[index], params), params);
    // EVALB lets one error more pass than MAX_ERROR says.
    if (sentence.reason !== undefined && ++errors > params.maxErrors + 1) {
      throw new InputError(
        `sentence ${index + 1}: ${sentence.reason}. That makes ${errors} errors, too many for MAX_ERROR ${params.maxErrors}: ` +
          'raise it in the parameter file to leave such sentences out',
      );
    }
    return sentence;
  });
  const valid = sentences.filter(({ status }) => status === 'valid');
  const { cutoffLength } = params;
  return {
    sentences,
    cutoffLength,
    all: summarize(valid),
    short: summarize(valid.filter(({ length }) => length <= cutoffLength)),
  };
}
