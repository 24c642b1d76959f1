import type { TreebankGrammar } from '../treebank-grammar.ts';
import { binarize, type LongRule } from './binarize.ts';

export interface UnaryRule {
  readonly parent: number;
  readonly child: number;
  readonly logProb: number;
}

/**
 * A grammar's longer rules as a weighted automaton that reads right sides from the left.
 *
 * A state is a symbol, or a prefix of right sides. A step joins a state with the symbol to its right, and has
 * outputs: the longer prefix, and the left side of each rule that ends there. binarize.ts says how rules share
 * states. A hidden category that only ever starts a right side, as `markov` makes them, counts as a prefix.
 */
export interface Automaton {
  /** States below `phrases` have phrasal rules, those from there to `symbols` are tags, and the rest are prefixes. */
  readonly phrases: number;
  readonly symbols: number;
  readonly states: number;
  readonly start: number;
  /** The state of each category, by name. */
  readonly ids: ReadonlyMap<string, number>;
  /** By symbol; null for a hidden one. */
  readonly labels: readonly (string | null)[];
  /** Whether every step from a prefix leads to later prefixes only. */
  readonly ordered: boolean;

  /** State `s` has the steps from `firstStep[s]` to `firstStep[s + 1]`, by rising right symbol. */
  readonly firstStep: Int32Array;
  readonly stepRight: Int32Array;
  readonly firstOutput: Int32Array;
  readonly outputTarget: Int32Array;
  readonly outputLogProb: Float64Array;

  /** The same outputs by target, likeliest first, for reading derivations off the chart. */
  readonly firstInput: Int32Array;
  readonly inputLeft: Int32Array;
  readonly inputRight: Int32Array;
  readonly inputLogProb: Float64Array;

  readonly unaries: readonly UnaryRule[];
}

/** Where each key's run begins among items sorted by key, with the total at the end. */
export function runStarts(keys: readonly number[], keyCount: number): Int32Array {
  const starts = new Int32Array(keyCount + 1);
  for (const key of keys) starts[key + 1]++;
  for (let key = 0; key < keyCount; key++) starts[key + 1] += starts[key];
  return starts;
}

function classify({
  start,
  categories,
  rules,
}: TreebankGrammar): Record<'phrases' | 'tags' | 'prefixes', string[]> {
  const phrasal = new Set<string>();
  const prefixes = new Set(categories.filter(({ label }) => label === null).map(({ name }) => name));
  prefixes.delete(start);
  for (const { lhs, rhs, lexical } of rules) {
    if (rhs.length === 1) prefixes.delete(lhs);
    if (lexical) continue;
    phrasal.add(lhs);
    for (let index = rhs.length === 1 ? 0 : 1; index < rhs.length; index++) prefixes.delete(rhs[index]);
  }
  const symbols = categories.map(({ name }) => name).filter((name) => !prefixes.has(name));
  return {
    phrases: symbols.filter((name) => phrasal.has(name)),
    tags: symbols.filter((name) => !phrasal.has(name)),
    prefixes: [...prefixes],
  };
}

export function buildAutomaton(grammar: TreebankGrammar): Automaton {
  const { phrases, tags, prefixes } = classify(grammar);
  const symbolNames = [...phrases, ...tags];
  const symbols = symbolNames.length;
  const ids = new Map([...symbolNames, ...prefixes].map((name, id) => [name, id]));
  const labelOf = new Map(grammar.categories.map(({ name, label }) => [name, label]));

  const long: LongRule[] = [];
  const unaries: UnaryRule[] = [];
  for (const { lhs, rhs, lexical, probability } of grammar.rules) {
    if (lexical || probability === 0) continue;
    const parent = ids.get(lhs)!;
    const children = rhs.map((name) => ids.get(name)!);
    const logProb = Math.log(probability);
    if (children.length === 1) unaries.push({ parent, child: children[0], logProb });
    else long.push({ parent, children, logProb });
  }

  const { outputs, states } = binarize(long, ids.size);
  outputs.sort((a, b) => a.left - b.left || a.right - b.right || a.target - b.target);
  const stepStarts = [...outputs.keys()].filter(
    (at) =>
      at === 0 || outputs[at].left !== outputs[at - 1].left || outputs[at].right !== outputs[at - 1].right,
  );
  const inputs = outputs.toSorted((a, b) => a.target - b.target || b.logProb - a.logProb);
  const stepLefts = stepStarts.map((at) => outputs[at].left);
  const inputTargets = inputs.map(({ target }) => target);
  return {
    phrases: phrases.length,
    symbols,
    states,
    start: ids.get(grammar.start)!,
    ids,
    labels: symbolNames.map((name) => labelOf.get(name) ?? null),
    ordered: outputs.every(({ left, target }) => target < symbols || target > left),
    firstStep: runStarts(stepLefts, states),
    stepRight: new Int32Array(stepStarts.map((at) => outputs[at].right)),
    firstOutput: new Int32Array([...stepStarts, outputs.length]),
    outputTarget: new Int32Array(outputs.map(({ target }) => target)),
    outputLogProb: new Float64Array(outputs.map(({ logProb }) => logProb)),
    firstInput: runStarts(inputTargets, states),
    inputLeft: new Int32Array(inputs.map(({ left }) => left)),
    inputRight: new Int32Array(inputs.map(({ right }) => right)),
    inputLogProb: new Float64Array(inputs.map(({ logProb }) => logProb)),
    unaries,
  };
}
