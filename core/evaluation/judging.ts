import type { Settings } from '../language/language.ts';
import { fromBrackets } from '../tree/brackets.ts';
import { type HeadTable, readHeadTable } from '../tree/head-table.ts';
import { governorFinder } from './dependencies.ts';
import {
  type Phrases,
  scoredTokens,
  scorePhrases,
  type SentenceScore,
  strippedBracketing,
} from './parseval.ts';

export type SideName = 'a' | 'b';

export interface Tally extends SentenceScore {
  /** Scored words that depend on the same word in both trees. */
  readonly correctHeads: number;
}

/** A sentence with its trees in brackets. Null is a failed parse. */
export interface Judged {
  readonly id: number;
  /** Its tokens, joined by spaces. */
  readonly text: string;
  readonly document: string;
  readonly standard: string | null;
  readonly trees: Readonly<Partial<Record<SideName, string | null>>>;
  readonly tallies: Readonly<Partial<Record<SideName, Tally>>>;
}

/** One or two sides, each scored against one standard: the gold trees or, without them, side A. */
export interface Judging {
  readonly judge: Judge;
  readonly against: 'gold' | 'a';
  readonly sides: readonly SideName[];
  readonly sentences: readonly Judged[];
}

export function textOf(phrases: Phrases | null): string {
  return phrases?.tokens.map(({ word }) => word).join(' ') ?? '';
}

/** Scores trees by a corpus's settings. */
export class Judge {
  readonly settings: Settings;
  readonly heads: HeadTable;
  readonly #find: (phrases: Phrases) => number[];
  /** Those of the sentence at hand, whose trees are scored against each other in turn. */
  readonly #recent: [Phrases, number[]][] = [];

  constructor(settings: Settings) {
    this.settings = settings;
    this.heads = readHeadTable(settings.heads);
    this.#find = governorFinder(this.heads);
  }

  read(tree: string | null | undefined): Phrases | null {
    return tree ? strippedBracketing(fromBrackets(tree), this.settings) : null;
  }

  governors(phrases: Phrases): number[] {
    const known = this.#recent.find(([each]) => each === phrases);
    if (known) return known[1];
    const found = this.#find(phrases);
    if (this.#recent.push([phrases, found]) > 3) this.#recent.shift();
    return found;
  }

  /** The trees are of the same words, and one at least is given. Without a standard, all brackets are surplus. */
  tally(truth: Phrases | null, guess: Phrases | null): Tally {
    const scored = scoredTokens((truth ?? guess)!, this.settings);
    const { matched, gold, test, crossing, words, correctTags, length } = truth
      ? scorePhrases(truth, guess, scored)
      : scorePhrases(guess!, null, scored);
    let correctHeads = 0;
    if (truth && guess) {
      const [wanted, given] = [this.governors(truth), this.governors(guess)];
      for (let at = 0; at < length; at++) if (scored[at] && wanted[at] === given[at]) correctHeads++;
    }
    return {
      matched,
      gold: truth ? gold : 0,
      test: truth ? test : gold,
      crossing,
      words,
      correctTags,
      length,
      correctHeads,
    };
  }
}
