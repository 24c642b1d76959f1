import { InputError } from '../errors.ts';
import { seededRandom } from '../grammar/random.ts';

export const UNITS = ['sentence', 'document'] as const;
export const DEFAULT_FOLDS = 5;
export const DEFAULT_SHARES: readonly number[] = [10, 25, 50, 75, 100];

/** How a corpus is divided. Cross-validation is a learning curve whose only share is 100. */
export interface Design {
  /** Unused with a test corpus. */
  readonly folds: number;
  /** What is never divided between training and testing. */
  readonly by: (typeof UNITS)[number];
  readonly seed: number;
  /** Percentages of each fold's training sentences. */
  readonly shares: readonly number[];
}

/** One training and its test, as ascending positions in the corpus. */
export interface Division {
  readonly fold: number;
  readonly share: number;
  readonly training: readonly number[];
  readonly test: readonly number[];
}

export function isCurve({ shares }: Design): boolean {
  return shares.some((share) => share !== 100);
}

/** Single sentences or whole documents, in seeded order. */
function shuffledUnits(documents: readonly string[], { by, seed }: Design): number[][] {
  const units = [...Map.groupBy(documents.keys(), (at) => (by === 'document' ? documents[at] : at)).values()];
  const random = seededRandom(seed);
  for (let last = units.length - 1; last > 0; last--) {
    const other = Math.floor(random() * (last + 1));
    [units[last], units[other]] = [units[other], units[last]];
  }
  return units;
}

/** Each unit goes to the fold that has the fewest sentences so far. */
function deal(units: readonly number[][], { folds, by }: Design): number[][] {
  if (units.length < folds) {
    const advice = by === 'document' ? 'divide by sentence, or ask for fewer folds' : 'ask for fewer folds';
    throw new InputError(
      `${folds} folds need ${folds} ${by}s, and the corpus has ${units.length}: ${advice}`,
    );
  }
  const dealt = Array.from({ length: folds }, (): number[] => []);
  for (const unit of units) {
    const smallest = dealt.reduce((least, fold) => (fold.length < least.length ? fold : least));
    for (const at of unit) smallest.push(at);
  }
  return dealt;
}

/**
 * Every trial, given each sentence's document. A fold's smaller training sets lie within its larger ones.
 * With `testedApart`, there is one fold, which trains on the whole corpus.
 */
export function* divisionsOf(
  documents: readonly string[],
  design: Design,
  testedApart = false,
): Generator<Division> {
  const units = shuffledUnits(documents, design);
  const order = units.flat();
  const ascending = (a: number, b: number): number => a - b;
  for (const [index, test] of (testedApart ? [[]] : deal(units, design)).entries()) {
    const held = new Set<number>(test);
    const rest = order.filter((at) => !held.has(at));
    for (const share of design.shares) {
      const training = rest.slice(0, Math.max(1, Math.round((rest.length * share) / 100))).sort(ascending);
      yield { fold: index + 1, share, training, test: test.toSorted(ascending) };
    }
  }
}
