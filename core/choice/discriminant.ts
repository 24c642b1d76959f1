import { InputError } from '../errors.ts';
import type { Parse } from '../grammar/parser.ts';
import type { Span } from '../tree/tree.ts';

export const DISCRIMINANT_KINDS = ['constituent', 'rule', 'bracket'] as const;

/** Something that a parse has or lacks over a span: a label, a rule or lexical entry, or (`bracket`) any label at all. */
export interface Discriminant extends Span {
  readonly kind: (typeof DISCRIMINANT_KINDS)[number];
  /** Empty for a bracket. */
  readonly name: string;
}

export interface Decision extends Discriminant {
  readonly accept: boolean;
}

/** The parses that agree with some decisions. */
export interface Remaining {
  /** As in `Analysis`. */
  readonly count: string;
  readonly countIsLowerBound?: true;
  /** Present when only the parses that survive a lexicalized or latent model's pruning are counted. */
  readonly pruned?: true;
  /** Null if none does. */
  readonly best: Parse | null;
}

/** A discriminant that some of the remaining parses have, and some lack. */
export interface Candidate extends Discriminant {
  /** Of their probability; or, without probabilities, of their number. */
  readonly share: number;
  /** How many have it, where that is quick to tell. Otherwise `remaining` does. */
  readonly count?: string;
}

/** One sentence's parses, to be narrowed down. */
export interface Chooser {
  remaining(decisions: readonly Decision[]): Remaining;
  /** The trees of the best remaining parses. Each `logProb` is a score, which is 0 without probabilities. */
  likeliest(decisions: readonly Decision[], most: number): Parse[];
  /** At most `most`, those that divide the remaining parses most evenly first. */
  candidates(decisions: readonly Decision[], most: number): Candidate[];
  /** The names of the rules over a span in any parse. Absent or undefined where rules are no discriminants. */
  rulesOver?(span: Span): string[] | undefined;
}

export function keyOf({ kind, name, start, end }: Discriminant): string {
  return `${start} ${end} ${kind} ${name}`;
}

/** What an answer about a discriminant of this share tells, in bits. */
export function bitsOf(share: number): number {
  return share <= 0 || share >= 1 ? 0 : -share * Math.log2(share) - (1 - share) * Math.log2(1 - share);
}

export function evenestFirst(a: Candidate, b: Candidate): number {
  // Rounding noise must not decide the order.
  const [first, second] = [a, b].map(({ share }) => Number(bitsOf(share).toPrecision(9)));
  return second - first || a.start - b.start || b.end - a.end || (keyOf(a) < keyOf(b) ? -1 : 1);
}

/** The decisions about one span. */
export interface Condition extends Span {
  readonly required: readonly Discriminant[];
  readonly forbidden: readonly Discriminant[];
}

const MOST_REQUIRED = 30;

export function conditionsOf(decisions: readonly Decision[], size: number): Condition[] {
  const outside = decisions.find(({ start, end }) => !(start >= 0 && start < end && end <= size));
  if (outside) {
    throw new InputError(
      `there are no words ${outside.start + 1} to ${outside.end} in a sentence of ${size}`,
    );
  }
  const distinct = new Map(decisions.map((decision) => [`${decision.accept} ${keyOf(decision)}`, decision]));
  return Array.from(Map.groupBy(distinct.values(), ({ start, end }) => `${start} ${end}`).values(), (own) => {
    const required = own.filter(({ accept }) => accept);
    if (required.length > MOST_REQUIRED)
      throw new InputError(`at most ${MOST_REQUIRED} things can be accepted over the same words`);
    return { start: own[0].start, end: own[0].end, required, forbidden: own.filter(({ accept }) => !accept) };
  });
}

// Released from this module.
export { cross as crosses } from '../evaluation/bracketing.ts';
