import { PairCache, UNKNOWN } from './pair-cache.ts';

export const TOP = 0;
export const BOTTOM = -1;
/** Strings are numbered from here, above all types. */
const STRINGS = 1 << 24;

export function isString(type: number): boolean {
  return type >= STRINGS;
}

function has(code: Int32Array, type: number): boolean {
  return (code[type >> 5] & (1 << type)) !== 0;
}

/**
 * Types ordered by multiple inheritance. A type's code is the set of written types at or below it (Aït-Kaci et al.
 * 1989), so two types meet in the intersection of their codes. Where no type has that code, one is made on the spot.
 */
export class Hierarchy {
  /** Those written come first, each after its parents. */
  readonly names: string[];
  readonly parents: (readonly number[])[];
  readonly written: number;
  /** The type above all strings. */
  stringType = TOP;
  private readonly numbers: Map<string, number>;
  private readonly codes: Int32Array[];
  private readonly made = new Map<string, number>();
  private readonly meets = new PairCache();
  private readonly strings: string[] = [];
  private readonly stringNumbers = new Map<string, number>();

  constructor(names: readonly string[], parents: readonly (readonly number[])[]) {
    this.names = [...names];
    this.parents = [...parents];
    this.written = names.length;
    this.numbers = new Map(names.map((name, type) => [name.toLowerCase(), type]));
    const words = (names.length + 31) >> 5;
    const bits = new Int32Array(names.length * words);
    this.codes = names.map((_, type) => bits.subarray(type * words, (type + 1) * words));
    for (let type = names.length - 1; type >= 0; type--) {
      const code = this.codes[type];
      code[type >> 5] |= 1 << type;
      for (const parent of parents[type])
        for (let at = type >> 5; at < words; at++) this.codes[parent][at] |= code[at];
    }
  }

  find(name: string): number | undefined {
    return this.numbers.get(name) ?? this.numbers.get(name.toLowerCase());
  }

  string(text: string): number {
    let type = this.stringNumbers.get(text);
    if (type === undefined) this.stringNumbers.set(text, (type = STRINGS + this.strings.push(text) - 1));
    return type;
  }

  /** A string's text, or a type's name. */
  textOf(type: number): string {
    return isString(type) ? this.strings[type - STRINGS] : this.names[type];
  }

  /** As TDL writes it. */
  nameOf(type: number): string {
    return isString(type) ? `"${this.textOf(type).replace(/["\\]/g, '\\$&')}"` : this.names[type];
  }

  subsumes(general: number, specific: number): boolean {
    return general === specific || this.meet(general, specific) === specific;
  }

  /** The greatest lower bound, or `BOTTOM`. */
  meet(a: number, b: number): number {
    if (a === b || b === TOP) return a;
    if (a === TOP) return b;
    const low = Math.min(a, b);
    const high = Math.max(a, b);
    if (high >= STRINGS)
      return low < STRINGS && this.meet(low, this.stringType) === this.stringType ? high : BOTTOM;
    let met = this.meets.get(low, high);
    if (met === UNKNOWN) this.meets.set(low, high, (met = this.intersect(low, high)));
    return met;
  }

  private intersect(a: number, b: number): number {
    const [first, second] = [this.codes[a], this.codes[b]];
    if (b < this.written && has(first, b)) return b;
    let word = 0;
    while (word < first.length && (first[word] & second[word]) === 0) word++;
    if (word === first.length) return BOTTOM;
    const code = first.map((bits, at) => bits & second[at]);
    // A written type comes before all that are below it, so only the first member can have this very code.
    const highest = 32 * word + 31 - Math.clz32(code[word] & -code[word]);
    if (this.codes[highest].every((bits, at) => bits === code[at])) return highest;
    const key = code.join();
    if (!this.made.has(key)) this.made.set(key, this.make(code, highest));
    return this.made.get(key)!;
  }

  /** A type is named for the lowest written types above it, as in `noun&verb`. */
  private make(code: Int32Array, member: number): number {
    const above = [...this.ancestors(member)].filter((type) =>
      code.every((bits, at) => (bits & ~this.codes[type][at]) === 0),
    );
    const parents = above.filter(
      (type) => !above.some((other) => other !== type && has(this.codes[type], other)),
    );
    this.names.push(
      parents
        .map((type) => this.names[type])
        .sort()
        .join('&'),
    );
    this.parents.push(parents.sort((a, b) => a - b));
    this.numbers.set(this.names.at(-1)!.toLowerCase(), this.codes.length);
    return this.codes.push(code) - 1;
  }

  /** The type itself, and the written ones above it. */
  ancestors(type: number): Set<number> {
    const found = new Set([type]);
    for (const each of found) for (const parent of this.parents[each]) found.add(parent);
    return found;
  }
}
