import { ABSENT, TripleTable } from '../chart/triple-table.ts';

/** The counts of one kind of decision. Contexts form a tree: each adds two numbers to a wider one. */
export interface BackOffCounts {
  /** For each context: the wider context, or `ABSENT`, and the two numbers. */
  readonly contexts: Int32Array;
  /** Context `c` has the outcomes from `first[c]` to `first[c + 1]`, in rising order. */
  readonly first: Int32Array;
  readonly outcomes: Int32Array;
  readonly counts: Int32Array;
}

/** Two numbers for each level of back-off, the widest level first. */
export type Given = readonly number[];

export interface Level {
  readonly count: number;
  readonly total: number;
  readonly weight: number;
}

/** How many observations each distinct outcome of a context lends to the wider one (Collins 1999). */
const DIVERSITY = 5;

export class BackOffCounter {
  private readonly contextIds = new TripleTable(1024);
  private readonly eventIds = new TripleTable(1024);
  private readonly contexts: number[] = [];
  private readonly owners: number[] = [];
  private readonly outcomes: number[] = [];
  private readonly counts: number[] = [];

  add(outcome: number, given: Given): void {
    for (let at = 0, wider = ABSENT; at < given.length; at += 2) {
      let context = this.contextIds.get(wider, given[at], given[at + 1]);
      if (context === ABSENT) {
        context = this.contexts.push(wider, given[at], given[at + 1]) / 3 - 1;
        this.contextIds.add(wider, given[at], given[at + 1], context);
      }
      const event = this.eventIds.get(0, context, outcome);
      if (event === ABSENT) {
        this.eventIds.add(0, context, outcome, this.owners.push(context) - 1);
        this.outcomes.push(outcome);
        this.counts.push(1);
      } else this.counts[event]++;
      wider = context;
    }
  }

  finish(): BackOffCounts {
    const { owners, outcomes, counts } = this;
    const order = [...owners.keys()].sort((a, b) => owners[a] - owners[b] || outcomes[a] - outcomes[b]);
    const first = new Int32Array(this.contexts.length / 3 + 1);
    order.forEach((event, at) => (first[owners[event] + 1] = at + 1));
    return {
      contexts: new Int32Array(this.contexts),
      first,
      outcomes: new Int32Array(order.map((event) => outcomes[event])),
      counts: new Int32Array(order.map((event) => counts[event])),
    };
  }
}

/** Interpolates relative frequencies after Witten and Bell (1991). */
export class BackOff {
  private readonly data: BackOffCounts;
  private readonly ids: TripleTable;
  private readonly totals: Int32Array;
  private readonly uniform: number;

  /** With `uniform`, the widest level backs off to that probability. Without, what it has not seen is impossible. */
  constructor(data: BackOffCounts, uniform = 0) {
    const { contexts, first, counts } = data;
    this.data = data;
    this.uniform = uniform;
    this.totals = new Int32Array(first.length - 1);
    this.ids = new TripleTable(this.totals.length);
    for (let context = 0; context < this.totals.length; context++) {
      this.ids.add(contexts[3 * context], contexts[3 * context + 1], contexts[3 * context + 2], context);
      for (let at = first[context]; at < first[context + 1]; at++) this.totals[context] += counts[at];
    }
  }

  private count(context: number, outcome: number): number {
    const { first, outcomes, counts } = this.data;
    for (let low = first[context], high = first[context + 1]; low < high;) {
      const middle = (low + high) >> 1;
      if (outcomes[middle] === outcome) return counts[middle];
      if (outcomes[middle] < outcome) low = middle + 1;
      else high = middle;
    }
    return 0;
  }

  /** The observations that a context borrows from the wider one. */
  private borrowed(context: number, isWidest: boolean): number {
    const distinct = this.data.first[context + 1] - this.data.first[context];
    return isWidest ? (this.uniform > 0 ? distinct : 0) : DIVERSITY * distinct;
  }

  probability(outcome: number, given: Given): number {
    let probability = this.uniform;
    // What a context has not seen, no narrower one has.
    let count = 1;
    for (let at = 0, context = ABSENT; at < given.length; at += 2) {
      context = this.ids.get(context, given[at], given[at + 1]);
      if (context === ABSENT) break;
      if (count > 0) count = this.count(context, outcome);
      const borrowed = this.borrowed(context, at === 0);
      probability = (count + borrowed * probability) / (this.totals[context] + borrowed);
      if (probability === 0) break;
    }
    return probability;
  }

  /** What `probability` mixes, the widest level first. The weight that they leave goes to the uniform level. */
  levels(outcome: number, given: Given): Level[] {
    let levels: Level[] = [];
    for (let at = 0, context = ABSENT; at < given.length; at += 2) {
      if (at === 0 || context !== ABSENT) context = this.ids.get(context, given[at], given[at + 1]);
      if (context === ABSENT) {
        levels.push({ count: 0, total: 0, weight: at === 0 && this.uniform === 0 ? 1 : 0 });
        continue;
      }
      const total = this.totals[context];
      const weight = total / (total + this.borrowed(context, at === 0));
      levels = levels.map((level) => ({ ...level, weight: level.weight * (1 - weight) }));
      levels.push({ count: this.count(context, outcome), total, weight });
    }
    return levels;
  }

  /** How often the narrowest context was seen. */
  total(given: Given): number {
    let context = ABSENT;
    for (let at = 0; at < given.length; at += 2) {
      context = this.ids.get(context, given[at], given[at + 1]);
      if (context === ABSENT) return 0;
    }
    return this.totals[context];
  }

  /** The outcomes seen in a context of the widest level. */
  seen(a: number, b: number): Int32Array {
    const { first, outcomes } = this.data;
    const context = this.ids.get(ABSENT, a, b);
    return context === ABSENT ? new Int32Array(0) : outcomes.subarray(first[context], first[context + 1]);
  }
}
