/**
 * For each value, the sentences that have it: an inverted index of variable-length integers.
 * An entry is the distance from the value's previous sentence, then the other numbers of its `Posting`.
 */

/** `start` and `end` are the tokens of the first occurrence, and `from` and `to` its code points in the text. */
export type Posting = [sentence: number, times: number, start: number, end: number, from: number, to: number];

const FIELDS = 6;
/** A value's number and an entry, at five bytes for each number. */
const LONGEST_RECORD = 5 * (FIELDS + 1);

/** The entries of value `v` lie in `bytes` from `offsets[v]` to `offsets[v + 1]`. */
export interface Postings {
  readonly bytes: Uint8Array;
  readonly offsets: Uint32Array;
}

class Reader {
  at = 0;
  readonly #bytes: Uint8Array;

  constructor(bytes: Uint8Array) {
    this.#bytes = bytes;
  }

  next(): number {
    for (let number = 0, shift = 0; ; shift += 7) {
      const byte = this.#bytes[this.at++];
      number |= (byte & 0x7f) << shift;
      if (byte < 0x80) return number;
    }
  }
}

export function* readPostings(bytes: Uint8Array): Generator<Posting> {
  const reader = new Reader(bytes);
  for (let sentence = 0; reader.at < bytes.length;) {
    sentence += reader.next();
    yield [sentence, reader.next(), reader.next(), reader.next(), reader.next(), reader.next()];
  }
}

/** Logs entries as they come, each after its value's number, and sorts them by value once, at the end. */
export class PostingsWriter {
  #log = new Uint8Array(1 << 12);
  #length = 0;
  readonly #sizes: number[] = [];
  readonly #lastSentences: number[] = [];

  /** Sentences come in rising order. */
  add(value: number, posting: Posting): void {
    if (this.#length + LONGEST_RECORD > this.#log.length) {
      const larger = new Uint8Array(2 * this.#log.length);
      larger.set(this.#log);
      this.#log = larger;
    }
    this.#write(value);
    const entry = this.#length;
    this.#write(posting[0] - (this.#lastSentences[value] ?? 0));
    for (let field = 1; field < FIELDS; field++) this.#write(posting[field]);
    this.#lastSentences[value] = posting[0];
    this.#sizes[value] = (this.#sizes[value] ?? 0) + this.#length - entry;
  }

  /** `order` lists every value, and numbers them anew. */
  finish(order: readonly number[]): Postings {
    const offsets = new Uint32Array(order.length + 1);
    const free = new Uint32Array(order.length);
    order.forEach((value, index) => {
      free[value] = offsets[index];
      offsets[index + 1] = offsets[index] + this.#sizes[value];
    });
    const bytes = new Uint8Array(offsets[order.length]);
    const log = this.#log;
    for (const reader = new Reader(log); reader.at < this.#length;) {
      const value = reader.next();
      for (let left = FIELDS; left > 0;) if ((bytes[free[value]++] = log[reader.at++]) < 0x80) left--;
    }
    return { bytes, offsets };
  }

  #write(number: number): void {
    for (; number >= 0x80; number >>>= 7) this.#log[this.#length++] = number | 0x80;
    this.#log[this.#length++] = number;
  }
}
