/**
 * The rules in progress at one position. Those that wait for `symbol` are from `first[symbol]` up to
 * `first[symbol + 1]`. A target is `origin * size + parent`, and a weight is the rule's inner probability so far.
 */
export interface Waiting {
  readonly first: Int32Array;
  readonly targets: Int32Array;
  readonly weights: Float64Array;
  /** Where they started. */
  readonly origins: readonly number[];
}

/** Collects rules in progress in any order. */
export class WaitingBuilder {
  count = 0;
  private wanted = new Int32Array(1024);
  private targets = new Int32Array(1024);
  private weights = new Float64Array(1024);

  add(wanted: number, target: number, weight: number): void {
    if (this.count === this.wanted.length) this.grow();
    this.wanted[this.count] = wanted;
    this.targets[this.count] = target;
    this.weights[this.count++] = weight;
  }

  private grow(): void {
    const { wanted, targets, weights, count } = this;
    (this.wanted = new Int32Array(2 * count)).set(wanted);
    (this.targets = new Int32Array(2 * count)).set(targets);
    (this.weights = new Float64Array(2 * count)).set(weights);
  }

  /** Sorts by counting, and leaves the builder empty. */
  take(size: number, origins: readonly number[]): Waiting {
    const { wanted, count } = this;
    const first = new Int32Array(size + 1);
    for (let item = 0; item < count; item++) first[wanted[item]]++;
    for (let symbol = 0; symbol < size; symbol++) first[symbol + 1] += first[symbol];
    const targets = new Int32Array(count);
    const weights = new Float64Array(count);
    for (let item = 0; item < count; item++) {
      const at = --first[wanted[item]];
      targets[at] = this.targets[item];
      weights[at] = this.weights[item];
    }
    this.count = 0;
    return { first, targets, weights, origins };
  }
}
