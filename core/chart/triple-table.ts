export const ABSENT = -1;

/** A hash table from three integers to a non-negative one, in one typed array: no object for an entry. */
export class TripleTable {
  /** Four numbers an entry: the key, then the value plus one, so that zero marks a free place. */
  private entries: Int32Array;
  private count = 0;

  constructor(expected: number) {
    this.entries = new Int32Array(8 * 2 ** Math.ceil(Math.log2(expected + 1)));
  }

  private place(a: number, b: number, c: number): number {
    const { entries } = this;
    const mask = entries.length - 1;
    // Keys that differ by a little in `a` alone stay close, so that a long input does not jump about in memory.
    const hash = Math.imul(a >> 5, 0x9e3779b1) + Math.imul(b, 0x85ebca6b) + Math.imul(c, 0xc2b2ae35);
    let at = (((hash ^ (hash >>> 15)) + 3 * (a & 31)) << 2) & mask;
    while (entries[at + 3] !== 0 && (entries[at] !== a || entries[at + 1] !== b || entries[at + 2] !== c)) {
      at = (at + 4) & mask;
    }
    return at;
  }

  get(a: number, b: number, c: number): number {
    return this.entries[this.place(a, b, c) + 3] - 1;
  }

  /** The key must be absent. */
  add(a: number, b: number, c: number, value: number): void {
    if (this.count * 8 >= this.entries.length) this.grow();
    const at = this.place(a, b, c);
    const { entries } = this;
    entries[at] = a;
    entries[at + 1] = b;
    entries[at + 2] = c;
    entries[at + 3] = value + 1;
    this.count++;
  }

  /** Keeps room for as many entries as there were. */
  clear(): void {
    if (this.count * 64 < this.entries.length)
      this.entries = new Int32Array(Math.max(8, this.entries.length / 4));
    else this.entries.fill(0);
    this.count = 0;
  }

  private grow(): void {
    const old = this.entries;
    this.entries = new Int32Array(old.length * 4);
    this.count = 0;
    for (let at = 0; at < old.length; at += 4) {
      if (old[at + 3] !== 0) this.add(old[at], old[at + 1], old[at + 2], old[at + 3] - 1);
    }
  }
}
