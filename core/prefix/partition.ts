import { stronglyConnected } from '../forest/components.ts';
import { applyClosure, PLAIN } from './arithmetic.ts';
import { type BinaryRule, usesOf } from './binary-grammar.ts';
import { closureOf } from './closure.ts';

const MAX_SWEEPS = 1000;
const MAX_NEWTON_STEPS = 200;

function weightOf({ probability, children }: BinaryRule, values: Float64Array): number {
  let weight = probability;
  for (const child of children) weight *= values[child];
  return weight;
}

/** The rules whose children all head some finite tree. */
export function productiveRules(size: number, rules: readonly BinaryRule[]): BinaryRule[] {
  const uses = usesOf(size, rules);
  const productive = new Set(
    rules.filter(({ children }) => children.length === 0).map(({ parent }) => parent),
  );
  const isReady = ({ children }: BinaryRule): boolean => children.every((child) => productive.has(child));
  for (const symbol of productive)
    for (const rule of uses[symbol]) if (isReady(rule)) productive.add(rule.parent);
  return rules.filter(isReady);
}

/** The equations of symbols that depend on each other. All that they use besides is already in `values`. */
class Loop {
  private readonly members: readonly number[];
  private readonly rules: readonly (readonly BinaryRule[])[];
  private readonly values: Float64Array;

  constructor(members: readonly number[], rules: readonly (readonly BinaryRule[])[], values: Float64Array) {
    this.members = members;
    this.rules = rules;
    this.values = values;
  }

  private sum(at: number): number {
    let sum = 0;
    for (const rule of this.rules[at]) sum += weightOf(rule, this.values);
    return sum;
  }

  private holdsWithin(tolerance: number): boolean {
    return this.members.every(
      (symbol, at) => Math.abs(this.sum(at) - this.values[symbol]) <= tolerance * this.values[symbol],
    );
  }

  /** Gauss-Seidel iteration from below. It is cheap, and settles every grammar that is not close to diverging. */
  private iterate(): boolean {
    const { members, values } = this;
    for (let sweep = 0; sweep < MAX_SWEEPS; sweep++) {
      let settled = true;
      members.forEach((symbol, at) => {
        const sum = this.sum(at);
        if (sum !== values[symbol]) settled = false;
        values[symbol] = sum;
      });
      if (!members.every((symbol) => values[symbol] < Infinity)) return false;
      if (settled) return true;
    }
    return false;
  }

  /** One step of Newton's method (Etessami and Yannakakis 2009). False if it has none to take. */
  private improve(): boolean {
    const { members, values } = this;
    const index = new Map(members.map((symbol, at) => [symbol, at]));
    const slopes = this.rules.flatMap((rules, to) =>
      rules.flatMap(({ children, probability }) =>
        children.flatMap((child, side) => {
          const weight = probability * (children.length > 1 ? values[children[1 - side]] : 1);
          return index.has(child) ? { from: index.get(child)!, to, weight } : [];
        }),
      ),
    );
    const closure = closureOf(members.length, slopes);
    if (!closure) return false;
    const gaps = Float64Array.from(members, (symbol, at) => this.sum(at) - values[symbol]);
    applyClosure(closure, gaps, PLAIN);
    members.forEach((symbol, at) => (values[symbol] += gaps[at]));
    return true;
  }

  /** At a double root, as of S → S S [0.5] | a [0.5], doubles give only half their digits. That root is mostly 1. */
  private roundToOne(): void {
    const { members, values } = this;
    const found = members.map((symbol) => values[symbol]);
    for (const symbol of members) if (Math.abs(values[symbol] - 1) < 1e-6) values[symbol] = 1;
    if (!this.holdsWithin(1e-15)) members.forEach((symbol, at) => (values[symbol] = found[at]));
  }

  /** False if the sums diverge. */
  solve(): boolean {
    if (this.iterate()) return true;
    if (!this.members.every((symbol) => this.values[symbol] < Infinity)) return false;
    for (let step = 0; step < MAX_NEWTON_STEPS && !this.holdsWithin(4e-16); step++)
      if (!this.improve()) break;
    this.roundToOne();
    return this.holdsWithin(1e-13);
  }
}

/**
 * The partition function (Nederhof and Satta 2008): for each symbol that the roots lead to, the total weight of its
 * finite trees. All rules must be productive. At the first loop whose sums diverge, it gives that loop's symbols.
 */
export function partitionFunction(
  size: number,
  rules: readonly BinaryRule[],
  roots: Iterable<number>,
): { totals: Float64Array; divergent?: readonly number[] } {
  const byParent = Map.groupBy(rules, ({ parent }) => parent);
  const rulesOf = (symbol: number): BinaryRule[] => byParent.get(symbol) ?? [];
  const { order, loop } = stronglyConnected(size, roots, (symbol) =>
    rulesOf(symbol).flatMap(({ children }) => children),
  );
  const totals = new Float64Array(size);
  for (const members of Map.groupBy(order, (symbol) => (loop[symbol] < 0 ? symbol : loop[symbol])).values()) {
    if (!new Loop(members, members.map(rulesOf), totals).solve()) return { totals, divergent: members };
  }
  return { totals };
}
