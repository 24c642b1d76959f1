export const UNKNOWN = -2;

/** Numbers by pairs of numbers, the first of which is never 0. */
export class PairCache {
  private slots = new Int32Array(3 << 12);
  private mask = (1 << 12) - 1;
  private size = 0;

  private slotOf(a: number, b: number): number {
    const { slots, mask } = this;
    let at = (Math.imul(Math.imul(a, 0x9e3779b1) + b, 0x85ebca6b) >>> 10) & mask;
    while (slots[3 * at] !== 0 && (slots[3 * at] !== a || slots[3 * at + 1] !== b)) at = (at + 1) & mask;
    return 3 * at;
  }

  get(a: number, b: number): number {
    const at = this.slotOf(a, b);
    return this.slots[at] === 0 ? UNKNOWN : this.slots[at + 2];
  }

  set(a: number, b: number, value: number): void {
    if (3 * ++this.size > this.mask) {
      const old = this.slots;
      this.slots = new Int32Array(4 * old.length);
      this.mask = 4 * this.mask + 3;
      for (let at = 0; at < old.length; at += 3)
        if (old[at] !== 0) this.put(old[at], old[at + 1], old[at + 2]);
    }
    this.put(a, b, value);
  }

  private put(a: number, b: number, value: number): void {
    const at = this.slotOf(a, b);
    this.slots[at] = a;
    this.slots[at + 1] = b;
    this.slots[at + 2] = value;
  }
}
