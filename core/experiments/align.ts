import { plainSpelling } from '../text/penn-spelling.ts';

/** A longer stretch without a landmark is paired by position, as its table would be too large. */
const MOST_CELLS = 1_000_000;

const RESPELLINGS: readonly (readonly [RegExp, string])[] = [
  [/``|''|[`'"‘’‚‹›“”„«»]/g, "'"],
  [/[[{]/g, '('],
  [/[\]}]/g, ')'],
  [/--+|[–—]/g, '-'],
  [/…/g, '...'],
];

/** The same for all the ways in which parsers write a bracket, a quote, a dash or an ellipsis. */
export function looseSpelling(word: string): string {
  if (/^\w*$/.test(word)) return word;
  return RESPELLINGS.reduce((text, [found, plain]) => text.replace(found, plain), plainSpelling(word));
}

export interface Partner {
  /** The position in the second list. */
  readonly at: number;
  /** Whether it stands out of the order of the others. */
  readonly moved: boolean;
}

type Pair = readonly [first: number, second: number];
type Score = (first: number, second: number) => number;

/** The most pairs that keep both orders. They are given in the first's. */
function longestInOrder(pairs: readonly Pair[]): Pair[] {
  const ends: number[] = [];
  const before = pairs.map(([, second], index) => {
    let [low, high] = [0, ends.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (pairs[ends[middle]][1] < second) low = middle + 1;
      else high = middle;
    }
    ends[low] = index;
    return low > 0 ? ends[low - 1] : -1;
  });
  const chain: Pair[] = [];
  for (let at = ends.at(-1) ?? -1; at >= 0; at = before[at]) chain.push(pairs[at]);
  return chain.reverse();
}

/** The pairs in order with the highest sum of scores. A score of 0 is no pair. */
function bestInOrder(firsts: readonly number[], seconds: readonly number[], score: Score): Pair[] {
  if (firsts.length * seconds.length > MOST_CELLS) {
    return firsts
      .slice(0, seconds.length)
      .map((first, index): Pair => [first, seconds[index]])
      .filter((pair) => score(...pair) > 0);
  }
  const width = seconds.length + 1;
  const best = new Int32Array((firsts.length + 1) * width);
  for (let i = firsts.length - 1; i >= 0; i--) {
    for (let j = seconds.length - 1; j >= 0; j--) {
      const cell = i * width + j;
      const paired = best[cell + width + 1] + score(firsts[i], seconds[j]);
      best[cell] = Math.max(paired, best[cell + 1], best[cell + width]);
    }
  }
  const pairs: Pair[] = [];
  for (let i = 0, j = 0; i < firsts.length && j < seconds.length;) {
    const [cell, gain] = [i * width + j, score(firsts[i], seconds[j])];
    if (gain > 0 && best[cell] === best[cell + width + 1] + gain) pairs.push([firsts[i++], seconds[j++]]);
    else if (best[cell] === best[cell + width]) i++;
    else j++;
  }
  return pairs;
}

function sharesHalf(a: readonly string[], b: readonly string[]): boolean {
  const shared = a.filter((word) => b.includes(word)).length;
  return 4 * shared >= a.length + b.length || a.join('') === b.join('');
}

/**
 * For each sentence of the first list, its partner in the second, where null is a failed parse.
 * Sentences that occur once in each are landmarks. Repeated ones are paired between landmarks, and failing that
 * anywhere. What is then left between two pairs is paired with a failed parse, or a sentence of mostly the same words.
 */
export function alignByWords(
  first: readonly (readonly string[])[],
  second: readonly (readonly string[] | null)[],
): (Partner | undefined)[] {
  const wordsA = first.map((words) => words.map(looseSpelling));
  const wordsB = second.map((words) => words?.map(looseSpelling));
  const [keysA, keysB] = [wordsA, wordsB].map((side) => side.map((words) => words?.join('\n')));
  const [placesA, placesB] = [keysA, keysB].map((keys) => Map.groupBy(keys.keys(), (at) => keys[at]));
  const partners = first.map((): number | undefined => undefined);
  const taken = new Set<number>();
  const join = ([a, b]: Pair): void => {
    partners[a] = b;
    taken.add(b);
  };
  const inOrder = (): Pair[] =>
    longestInOrder(partners.flatMap((b, a): Pair[] => (b === undefined ? [] : [[a, b]])));
  const between = (from: number, to: number): number[] =>
    Array.from({ length: to - from - 1 }, (_, index) => from + 1 + index);

  function inGaps(score: Score): Pair[] {
    const marks: Pair[] = [[-1, -1], ...inOrder(), [first.length, second.length]];
    return marks.slice(1).flatMap(([a, b], index) =>
      bestInOrder(
        between(marks[index][0], a).filter((at) => partners[at] === undefined),
        between(marks[index][1], b).filter((at) => !taken.has(at)),
        score,
      ),
    );
  }

  for (const [key, places] of placesA) {
    const others = placesB.get(key);
    if (places.length === 1 && others?.length === 1) join([places[0], others[0]]);
  }
  // A failed parse holds its place here, so that it decides which of two equal sentences has the tree.
  inGaps((a, b) => (keysA[a] === keysB[b] ? 3 : Number(!wordsB[b])))
    .filter(([, b]) => wordsB[b])
    .forEach(join);
  for (const [key, places] of placesA) {
    const free = placesB.get(key)?.filter((at) => !taken.has(at)) ?? [];
    const lone = places.filter((at) => partners[at] === undefined);
    lone.slice(0, free.length).forEach((at, index) => join([at, free[index]]));
  }
  inGaps((a, b) => (wordsB[b] ? 2 * Number(sharesHalf(wordsA[a], wordsB[b])) : 1)).forEach(join);

  const steady = new Set(inOrder().map(([a]) => a));
  return partners.map((at, a) => (at === undefined ? undefined : { at, moved: !steady.has(a) }));
}
