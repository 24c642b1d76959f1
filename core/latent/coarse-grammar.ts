import { NONE, START } from './graph.ts';
import { type Skeleton, symbolCounts } from './skeleton.ts';
import { offsets } from './tensors.ts';

/** Rules in numbered groups, with their parents' columns and their probabilities. */
export interface Groups {
  readonly first: Int32Array;
  readonly rule: Int32Array;
  readonly parent: Int32Array;
  readonly weight: Float64Array;
}

/** The unsplit grammar as tables. Symbols are renumbered into columns, with the `phrases` before the tags. */
export interface CoarseGrammar {
  readonly symbolOf: Int32Array;
  readonly columnOf: Int32Array;
  readonly phrases: number;
  /** A pair is the right side of binary rules. This many come first, and are of two phrases. */
  readonly phrasePairs: number;
  /** For each tag's column, the pairs that begin with it, and those of a phrase and it. */
  readonly pairsFrom: readonly Int32Array[];
  readonly pairsTo: readonly Int32Array[];
  readonly pairLeft: Int32Array;
  readonly pairRight: Int32Array;
  /** By pair. */
  readonly binary: Groups;
  /** The same rules by their parent's column, and the pair of each. */
  readonly byParent: Groups;
  readonly pairOf: Int32Array;
  /** These two go by their child's column. */
  readonly unary: Groups;
  readonly roots: Groups;
}

export function coarseGrammar(skeleton: Skeleton): CoarseGrammar {
  const { symbols, rules } = skeleton;
  const totals = symbolCounts(skeleton);
  const wide = new Set(rules.map(({ parent }) => parent));
  const symbolOf = Int32Array.from(symbols.keys()).sort(
    (a, b) => Number(wide.has(b)) - Number(wide.has(a)) || a - b,
  );
  const columnOf = new Int32Array(symbols.length);
  symbolOf.forEach((symbol, column) => (columnOf[symbol] = column));

  const grouped = (groups: number[][]): Groups => {
    const rule = Int32Array.from(groups.flat());
    return {
      first: offsets(groups.length, (at) => groups[at].length),
      rule,
      parent: rule.map((at) => columnOf[rules[at].parent]),
      weight: Float64Array.from(rule, (at) => rules[at].count / totals[rules[at].parent]),
    };
  };
  const byLeft = Map.groupBy(rules.keys(), (rule) => rules[rule].left);
  const select = (test: (rule: number) => boolean): number[][] =>
    Array.from(symbolOf, (symbol) => byLeft.get(symbol)?.filter(test) ?? []);
  const hasTag = ([rule]: number[]): number =>
    Number(!wide.has(rules[rule].left) || !wide.has(rules[rule].right));
  const pairs = select((rule) => rules[rule].right !== NONE)
    .flatMap((own) => [...Map.groupBy(own, (rule) => rules[rule].right).values()])
    .sort((a, b) => hasTag(a) - hasTag(b));
  const pairLeft = Int32Array.from(pairs, ([rule]) => columnOf[rules[rule].left]);
  const pairRight = Int32Array.from(pairs, ([rule]) => columnOf[rules[rule].right]);
  const byColumn = (columnOfPair: (pair: number) => number): Int32Array[] => {
    const groups = Map.groupBy(pairs.keys(), columnOfPair);
    return Array.from(symbolOf, (_, column) => Int32Array.from(groups.get(column) ?? []));
  };
  const ofParent = Map.groupBy(pairs.flat(), (rule) => rules[rule].parent);
  const byParent = grouped(Array.from(symbolOf, (symbol) => ofParent.get(symbol) ?? []));
  const pairNumbers = new Map(pairs.flatMap((own, pair) => own.map((rule) => [rule, pair])));
  return {
    byParent,
    pairOf: byParent.rule.map((rule) => pairNumbers.get(rule)!),
    symbolOf,
    columnOf,
    phrases: wide.size,
    phrasePairs: pairs.filter((pair) => !hasTag(pair)).length,
    pairsFrom: byColumn((pair) => pairLeft[pair]),
    pairsTo: byColumn((pair) => (pairLeft[pair] < wide.size ? pairRight[pair] : NONE)),
    pairLeft,
    pairRight,
    binary: grouped(pairs),
    unary: grouped(select((rule) => rules[rule].right === NONE && rules[rule].parent !== START)),
    roots: grouped(select((rule) => rules[rule].parent === START)),
  };
}
