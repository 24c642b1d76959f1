/** Words seen this often or less stand in for those never seen. */
const RARE = 3;
const LONGEST_SUFFIX = 5;
/** How many words' worth of belief a class takes from the wider class that holds it. */
const INHERITED = 4;

function casing(word: string): string {
  if (/^-[LR][RSC]B-$/.test(word)) return '.';
  if (!/\p{L}/u.test(word)) return /\p{N}/u.test(word) ? '0' : '.';
  if (!/\p{Lu}/u.test(word)) return /\p{Ll}/u.test(word) ? 'a' : '_';
  if (!/\p{Ll}/u.test(word)) return word.length > 1 ? 'AA' : 'A';
  return /^\p{Lu}\P{Lu}*$/u.test(word) ? 'Aa' : 'aA';
}

/** The classes that a word belongs to, each inside the one before: its casing, its marks, then longer suffixes. */
export function classesOf(word: string): string[] {
  const wide = casing(word);
  const shape = `${wide} ${/\p{N}/u.test(word) ? '9' : ''}${/\p{Pd}/u.test(word) ? '-' : ''}${word.includes('.') ? '.' : ''}`;
  const letters = [...word.toLowerCase().replace(/\p{N}/gu, '9')];
  const classes = ['', wide, shape];
  for (let length = 1; length <= Math.min(LONGEST_SUFFIX, letters.length - 1); length++) {
    classes.push(`${shape} ${letters.slice(-length).join('')}`);
  }
  return classes;
}

/** How often a word has each tag, by the tag's number. */
export type TagCounts = ReadonlyMap<number, number>;

export function totalOf(counts: TagCounts): number {
  let total = 0;
  for (const count of counts.values()) total += count;
  return total;
}

/** Counts turned into probabilities, with `weight` observations' worth of a prior. */
export function blend(counts: TagCounts, prior: Float64Array, weight: number): Float64Array {
  const total = totalOf(counts) + weight;
  const blended = prior.map((probability) => (probability * weight) / total);
  for (const [tag, count] of counts) blended[tag] += count / total;
  return blended;
}

/** Guesses a word's tags from its shape and suffix, by successive abstraction over rare words (Brants 2000). */
export class WordGuesser {
  private readonly tagCount: number;
  private readonly classes = new Map<string, Map<number, number>>();

  constructor(words: ReadonlyMap<string, TagCounts>, tagCount: number) {
    this.tagCount = tagCount;
    const rare = [...words].filter(([, counts]) => totalOf(counts) <= RARE);
    for (const [word, counts] of rare.length > 0 ? rare : words) {
      const total = totalOf(counts);
      for (const name of classesOf(word)) {
        let tally = this.classes.get(name);
        if (!tally) this.classes.set(name, (tally = new Map()));
        for (const [tag, count] of counts) tally.set(tag, (tally.get(tag) ?? 0) + count / total);
      }
    }
  }

  /** The probability of each tag given the word's form alone. */
  guess(word: string): Float64Array {
    let belief: Float64Array = new Float64Array(this.tagCount);
    for (const name of classesOf(word)) {
      const tally = this.classes.get(name);
      if (!tally) break;
      belief = blend(tally, belief, name === '' ? 0 : INHERITED);
    }
    return belief;
  }
}
