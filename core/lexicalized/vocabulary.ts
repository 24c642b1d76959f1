import { plainSpelling } from '../text/penn-spelling.ts';
import { Numbering } from '../numbering.ts';

/** A word seen less often than this is known by its class alone. */
const COMMON = 2;
/** A class with an ending needs this many rare words. */
const CLASS_SIZE = 20;
const ANY_WORD = 'RARE';

export function folded(token: string): string {
  return plainSpelling(token).normalize('NFC').toLowerCase();
}

/** The narrower first. The names have capitals, so no folded word can pass for one. */
function classesOf(token: string): string[] {
  const shape = /\p{N}/u.test(token) ? 'NUMBER' : /^\p{Lu}/u.test(token) ? 'CAPITAL' : 'WORD';
  return [`RARE ${shape} -${[...folded(token)].slice(-2).join('')}`, `RARE ${shape}`];
}

/** The words that the model tells apart, without regard to case, and classes for all others. */
export class Vocabulary {
  private readonly entries: Numbering<string>;

  constructor(words: readonly string[]) {
    this.entries = new Numbering<string>(String, [ANY_WORD, ...words]);
  }

  static of(tokens: readonly string[]): Vocabulary {
    const counts = new Map<string, number>();
    const count = (key: string): unknown => counts.set(key, (counts.get(key) ?? 0) + 1);
    const words = tokens.map(folded);
    words.forEach(count);
    const common = [...counts.keys()].filter((word) => counts.get(word)! >= COMMON);
    const classes = tokens.filter((_, at) => counts.get(words[at])! < COMMON).flatMap(classesOf);
    classes.forEach(count);
    return new Vocabulary([...common, ...classes.filter((name) => counts.get(name)! >= CLASS_SIZE)]);
  }

  get words(): readonly string[] {
    return this.entries.values;
  }

  id(token: string): number {
    const { entries } = this;
    const own = entries.find(folded(token));
    if (own !== undefined) return own;
    const [narrow, wide] = classesOf(token);
    return entries.find(narrow) ?? entries.find(wide) ?? 0;
  }
}
