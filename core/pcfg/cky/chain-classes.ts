import type { Automaton } from './automaton.ts';
import type { Chains } from './chains.ts';

/** Past this many chains from one symbol, longer ones are left out. */
const BUDGET = 20_000;

/** The chains of unary rules without a repeated symbol that join two symbols through the same set of labels. */
export interface ChainClass {
  readonly top: number;
  readonly labels: readonly string[];
  count: number;
  probability: number;
  /** Of the likeliest: its symbols from the top down, and its log probability. */
  path: readonly number[];
  logProb: number;
}

interface Partial extends ChainClass {
  /** The symbols on the top's loop that it has passed. */
  readonly used: readonly number[];
}

function merge<C extends ChainClass>(into: Map<string, C>, key: string, chains: C): void {
  const known = into.get(key);
  if (!known) return void into.set(key, { ...chains });
  known.count += chains.count;
  known.probability += chains.probability;
  if (chains.logProb > known.logProb) [known.path, known.logProb] = [chains.path, chains.logProb];
}

/** A decision about a span is a choice among these classes. They are worked out for a symbol when it is first asked for. */
export class ChainClasses {
  /** False once a symbol has had too many. */
  complete = true;
  private readonly labels: Automaton['labels'];
  private readonly chains: Chains;
  private readonly known = new Map<number, readonly ChainClass[]>();

  constructor({ labels }: Automaton, chains: Chains) {
    this.labels = labels;
    this.chains = chains;
  }

  /** Those with this symbol at their foot. */
  from(bottom: number): readonly ChainClass[] {
    if (!this.known.has(bottom)) this.known.set(bottom, this.find(bottom));
    return this.known.get(bottom)!;
  }

  private find(bottom: number): ChainClass[] {
    const { loop, byChild } = this.chains;
    const adding = (labels: readonly string[], symbol: number): readonly string[] => {
      const label = this.labels[symbol];
      return label === null || labels.includes(label) ? labels : [...labels, label].sort();
    };
    const classes = new Map<string, ChainClass>();
    let level: Partial[] = [
      {
        top: bottom,
        labels: adding([], bottom),
        used: [bottom],
        count: 1,
        probability: 1,
        path: [bottom],
        logProb: 0,
      },
    ];
    for (let budget = BUDGET; level.length > 0; budget -= level.length) {
      for (const chains of level) merge(classes, `${chains.top} ${chains.labels.join(' ')}`, chains);
      if (budget < 0) this.complete = false;
      const next = new Map<string, Partial>();
      for (const below of budget < 0 ? [] : level) {
        for (const { parent, logProb } of byChild[below.top]) {
          if (below.used.includes(parent)) continue;
          // A chain that leaves a loop cannot come back to it.
          const used =
            loop[parent] >= 0 && loop[parent] === loop[below.top]
              ? [...below.used, parent].sort((a, b) => a - b)
              : [parent];
          const labels = adding(below.labels, parent);
          merge(next, `${parent} ${used.join()} ${labels.join(' ')}`, {
            top: parent,
            labels,
            used,
            count: below.count,
            probability: below.probability * Math.exp(logProb),
            path: [parent, ...below.path],
            logProb: below.logProb + logProb,
          });
        }
      }
      level = [...next.values()];
    }
    return [...classes.values()];
  }
}
