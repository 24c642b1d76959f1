import { InputError } from '../errors.ts';
import type { Arithmetic } from './arithmetic.ts';
import { type BinaryGrammar, type BinaryRule, usesOf } from './binary-grammar.ts';
import { type Closure, closureOf, type Link } from './closure.ts';
import { partitionFunction, productiveRules } from './partition.ts';

/** What the chart needs of a grammar. Empty constituents are summed into the two closures and appear nowhere else. */
export interface Tables {
  readonly size: number;
  /** Of the empty sentence. */
  readonly emptyLogProb: number;
  /** Stolcke's R_L: from a symbol down to those that can begin it, times the total weight of what follows them. */
  readonly leftCorners: Closure;
  /** Stolcke's R_U: from a symbol up to those that can consist of it alone. */
  readonly units: Closure;
  /** For each symbol, those that it can begin by one rule. */
  readonly begins: readonly (readonly number[])[];
  /** The binary rules with left child `symbol` are from `firstRule[symbol]` up to `firstRule[symbol + 1]`. */
  readonly firstRule: Int32Array;
  readonly parents: Int32Array;
  readonly rights: Int32Array;
  readonly weights: Float64Array;
}

function refuse({ categories }: BinaryGrammar, symbols: readonly number[] = []): never {
  const culprits = new Set(symbols);
  const [name] = [...categories].find(([, symbol]) => culprits.has(symbol)) ?? [...categories][0];
  throw new InputError(
    `the probabilities of the trees of ${name} have no finite sum, so there are no prefix probabilities; make each category's rules sum to 1`,
  );
}

/** The rules that some sentence uses, with each symbol's total weight and the part of it that yields no word. */
function weigh(grammar: BinaryGrammar): { rules: BinaryRule[]; total: Float64Array; empty: Float64Array } {
  const { size, lexical } = grammar;
  const leaves = [...lexical].map(([parent, probability]) => ({ parent, children: [], probability }));
  const productive = productiveRules(size, [...grammar.rules, ...leaves]);
  const all = partitionFunction(size, productive, [0]);
  if (all.divergent) refuse(grammar, all.divergent);
  const isUsed = ({ parent }: BinaryRule): boolean => all.totals[parent] > 0;
  const empty = partitionFunction(
    size,
    productiveRules(size, grammar.rules.filter(isUsed)),
    all.totals.keys(),
  );
  if (empty.divergent) refuse(grammar, empty.divergent);
  return { rules: productive.filter(isUsed), total: all.totals, empty: empty.totals };
}

export function tablesOf(grammar: BinaryGrammar): Tables {
  const { size } = grammar;
  const { rules, total, empty } = weigh(grammar);
  const uses = usesOf(size, rules);
  // A symbol that never yields a word is no corner, and its loops may well weigh 1.
  const overt = new Set(grammar.lexical.keys());
  for (const symbol of overt) for (const { parent } of uses[symbol]) overt.add(parent);

  const corners: Link[] = [];
  const units: Link[] = [];
  function link(parent: number, child: number, asCorner: number, alone: number): void {
    if (!overt.has(child)) return;
    if (asCorner > 0) corners.push({ from: parent, to: child, weight: asCorner });
    if (alone > 0) units.push({ from: child, to: parent, weight: alone });
  }
  for (const { parent, children, probability } of rules) {
    const [left, right] = children;
    if (children.length === 1) link(parent, left, probability, probability);
    if (children.length !== 2) continue;
    link(parent, left, probability * total[right], probability * empty[right]);
    link(parent, right, probability * empty[left], probability * empty[left]);
  }

  const begins = Array.from({ length: size }, () => new Set<number>());
  for (const { from, to } of corners) begins[to].add(from);
  const binary = rules
    .filter(({ children }) => children.length === 2)
    .sort((a, b) => a.children[0] - b.children[0]);
  const firstRule = new Int32Array(size + 1);
  for (const { children } of binary) firstRule[children[0] + 1]++;
  for (let symbol = 0; symbol < size; symbol++) firstRule[symbol + 1] += firstRule[symbol];
  return {
    size,
    emptyLogProb: Math.log(empty[0]),
    leftCorners: closureOf(size, corners) ?? refuse(grammar),
    units: closureOf(size, units) ?? refuse(grammar),
    begins: begins.map((parents) => [...parents]),
    firstRule,
    parents: Int32Array.from(binary, ({ parent }) => parent),
    rights: Int32Array.from(binary, ({ children }) => children[1]),
    weights: Float64Array.from(binary, ({ probability }) => probability),
  };
}

/** The tables with their weights in another arithmetic. */
export function convertTables(tables: Tables, { fromLog }: Arithmetic): Tables {
  const convert = <Part extends { weights: Float64Array }>(part: Part): Part => ({
    ...part,
    weights: part.weights.map((weight) => fromLog(Math.log(weight))),
  });
  return { ...convert(tables), leftCorners: convert(tables.leftCorners), units: convert(tables.units) };
}
