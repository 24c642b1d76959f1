import { InputError } from '../errors.ts';
import { applyClosure, PLAIN } from '../prefix/arithmetic.ts';
import { binaryGrammar } from '../prefix/binary-grammar.ts';
import { closureOf } from '../prefix/closure.ts';
import { partitionFunction, productiveRules } from '../prefix/partition.ts';
import { isWeighted, type Cfg, type GrammarSymbol, type Production } from './cfg.ts';
import { productionKey } from './production-key.ts';
import { byCategory, isCategory, reachableFrom, shortestYields, usefulRules } from './symbols.ts';

const MAX_RULES = 2_000_000;
const LONGEST_NAME = 32;

type Fresh = (wanted: string) => string;

/** Without probabilities, weights are worked out as if each rule had 1, and dropped at the end. */
const weightOf = ({ probability }: Production): number => probability ?? 1;

function refuse(cause: string): never {
  throw new InputError(
    `${cause}, so no grammar in Chomsky normal form keeps the probabilities; normalize it first`,
  );
}

function freshNames({ productions }: Cfg): Fresh {
  const taken = new Set(productions.flatMap(({ lhs, rhs }) => [lhs, ...rhs.filter(isCategory)]));
  const tried = new Map<string, number>();
  return (wanted) => {
    const base = wanted.length > LONGEST_NAME ? 'X' : wanted;
    let name = base;
    while (taken.has(name) || name === 'X') {
      tried.set(base, (tried.get(base) ?? 0) + 1);
      name = `${base}_${tried.get(base)}`;
    }
    taken.add(name);
    return name;
  };
}

/** Leaves at most two symbols on the right, and words only alone. Right sides that start alike share new categories. */
function binarize(productions: readonly Production[], fresh: Fresh): Production[] {
  const added = new Map<string, Production>();
  function categoryFor(rhs: GrammarSymbol[], name: string): string {
    const key = productionKey({ lhs: '', rhs });
    if (!added.has(key)) added.set(key, { lhs: fresh(name), rhs, probability: 1 });
    return added.get(key)!.lhs;
  }
  const lift = (symbol: GrammarSymbol): string =>
    isCategory(symbol)
      ? symbol
      : categoryFor([symbol], `W_${symbol.word}`.replace(/[^\p{L}\p{N}_]|_$/gu, ''));
  const join = (left: string, right: string): string => categoryFor([left, right], `${left}_${right}`);
  const shortened = productions.map((rule) => {
    if (rule.rhs.length < 2) return rule;
    const names = rule.rhs.map(lift);
    return { ...rule, rhs: [names.slice(0, -1).reduce(join), names[names.length - 1]] };
  });
  return [...shortened, ...added.values()];
}

/** The weight with which each nullable category derives the empty string. */
function emptyWeights(cfg: Cfg, weighted: boolean): Map<GrammarSymbol, number> {
  const nullable = [...shortestYields(cfg.productions)].filter(([, { length }]) => length === 0);
  if (!weighted || nullable.length === 0) return new Map(nullable.map(([name]) => [name, 1]));
  const { size, rules, categories } = binaryGrammar(cfg, new Map());
  const { totals, divergent } = partitionFunction(size, productiveRules(size, rules), categories.values());
  if (divergent) refuse("the grammar's empty trees have no finite total probability");
  return new Map(nullable.map(([name]) => [name, totals[categories.get(name)!]]));
}

function withoutEmpty(productions: readonly Production[], empty: Map<GrammarSymbol, number>): Production[] {
  return productions.flatMap((rule) => {
    if (rule.rhs.length < 2) return rule.rhs.length === 0 ? [] : [rule];
    const shortened = [0, 1]
      .filter((side) => empty.has(rule.rhs[side]))
      .map((side) => ({
        lhs: rule.lhs,
        rhs: [rule.rhs[1 - side]],
        probability: weightOf(rule) * empty.get(rule.rhs[side])!,
      }));
    return [rule, ...shortened];
  });
}

const isUnary = ({ rhs }: Production): boolean => rhs.length === 1 && isCategory(rhs[0]);

/** For a category, the total weight of its chains of unary rules down to each category, itself included. */
function unaryChains(
  productions: readonly Production[],
  weighted: boolean,
): (top: string) => [string, number][] {
  const unary = productions.filter(isUnary);
  const rules = byCategory(unary);
  if (!weighted) return (top) => [...reachableFrom(top, rules)].map((name) => [name, 1]);
  const numbers = new Map<GrammarSymbol, number>(
    [...byCategory(productions).keys()].map((name, at) => [name, at]),
  );
  const links = unary.map((rule) => ({
    from: numbers.get(rule.lhs)!,
    to: numbers.get(rule.rhs[0])!,
    weight: weightOf(rule),
  }));
  const closure =
    closureOf(numbers.size, links) ?? refuse("the grammar's cycles have no finite total probability");
  const weights = new Float64Array(numbers.size);
  return (top) => {
    if (!rules.has(top)) return [[top, 1]];
    weights.fill(0)[numbers.get(top)!] = 1;
    applyClosure(closure, weights, PLAIN);
    return [...reachableFrom(top, rules)].map((name) => [name, weights[numbers.get(name)!]]);
  };
}

function withoutUnary(start: string, productions: readonly Production[], weighted: boolean): Production[] {
  const chains = unaryChains(productions, weighted);
  const others = byCategory(productions.filter((rule) => !isUnary(rule)));
  const result: Production[] = [];
  const needed = new Set([start]);
  for (const lhs of needed) {
    const own = new Map<string, Production>();
    for (const [bottom, weight] of chains(lhs)) {
      for (const rule of others.get(bottom) ?? []) {
        const key = productionKey({ lhs: '', rhs: rule.rhs });
        const probability = (own.get(key)?.probability ?? 0) + weight * weightOf(rule);
        own.set(key, { lhs, rhs: rule.rhs, probability });
      }
    }
    for (const rule of own.values()) {
      result.push(rule);
      for (const symbol of rule.rhs) if (isCategory(symbol)) needed.add(symbol);
    }
    if (result.length > MAX_RULES)
      throw new InputError(
        `in Chomsky normal form the grammar has over ${MAX_RULES.toLocaleString('en')} rules`,
      );
  }
  return result;
}

/** Divides the weight of every tree of a category by its scale. With 1 for the start symbol, sentences keep theirs. */
function rescale(
  productions: readonly Production[],
  scaleOf: (symbol: GrammarSymbol) => number,
): Production[] {
  return productions.map((rule) => ({
    ...rule,
    probability:
      rule.rhs.reduce((weight, symbol) => weight * scaleOf(symbol), weightOf(rule)) / scaleOf(rule.lhs),
  }));
}

const isExcessive = (rule: Production): boolean => !(weightOf(rule) <= 1 + 1e-12);

/** Scales each category by its best tree, which brings every rule to at most 1 if no tree is above 1. */
function withinOne({ start, productions }: Cfg): Production[] {
  const best = new Map<GrammarSymbol, number>();
  const bestOf = (symbol: GrammarSymbol): number => (isCategory(symbol) ? (best.get(symbol) ?? 0) : 1);
  for (let round = 0, changed = true; changed && round <= best.size + 1; round++) {
    changed = false;
    for (const rule of productions.toReversed()) {
      const weight = rule.rhs.reduce((product, symbol) => product * bestOf(symbol), weightOf(rule));
      if (weight <= bestOf(rule.lhs)) continue;
      best.set(rule.lhs, weight);
      changed = true;
    }
  }
  const scaled = rescale(productions, (symbol) => (symbol === start ? 1 : bestOf(symbol)));
  return scaled.some(isExcessive) ? refuse('the grammar gives some sentence a probability above 1') : scaled;
}

/** The same grammar with a start symbol that is on no right side. */
function withOwnStart(cfg: Cfg, fresh: Fresh): Cfg {
  if (!cfg.productions.some(({ rhs }) => rhs.includes(cfg.start))) return cfg;
  const start = fresh(`${cfg.start}0`);
  const copies = cfg.productions
    .filter(({ lhs }) => lhs === cfg.start)
    .map((rule) => ({ ...rule, lhs: start }));
  return { start, productions: [...copies, ...cfg.productions] };
}

function withProbabilities(cfg: Cfg, empty: Map<GrammarSymbol, number>, fresh: Fresh): Cfg {
  // What a category has left without its empty trees. Scaling by it keeps a proper grammar proper.
  const remainder = (symbol: GrammarSymbol): number => {
    const left = 1 - (empty.get(symbol) ?? 0);
    return symbol !== cfg.start && left > 0 ? left : 1;
  };
  let result: Cfg = { start: cfg.start, productions: rescale(cfg.productions, remainder) };
  if (result.productions.some(isExcessive)) {
    result = withOwnStart(result, fresh);
    result = { start: result.start, productions: withinOne(result) };
  }
  const productions = result.productions.map((rule) => ({
    ...rule,
    probability: Math.min(1, weightOf(rule)),
  }));
  return { start: result.start, productions };
}

/**
 * Chomsky normal form, with the same sentences at the same probabilities. Binarizing comes before the removal of
 * empty rules, which keeps the result at most quadratic in size (Lange and Leiß 2009). If the empty string is a
 * sentence, the start symbol has an empty rule and is on no right side.
 */
export function toCnf(cfg: Cfg): Cfg {
  const { start } = cfg;
  const weighted = isWeighted(cfg);
  const fresh = freshNames(cfg);
  const binary = binarize(usefulRules(start, cfg.productions), fresh);
  // A grammar needs a rule, and this one derives nothing.
  if (binary.length === 0)
    return { start, productions: [{ lhs: start, rhs: [start, start], probability: weighted ? 1 : null }] };
  const empty = emptyWeights({ start, productions: binary }, weighted);
  const solid = usefulRules(start, withoutEmpty(binary, empty));
  let result: Cfg = { start, productions: withoutUnary(start, solid, weighted) };
  if (empty.has(start)) {
    const own = withOwnStart(result, fresh);
    const emptyRule = { lhs: own.start, rhs: [], probability: empty.get(start)! };
    result = { start: own.start, productions: [emptyRule, ...own.productions] };
  }
  if (weighted) return withProbabilities(result, empty, fresh);
  return {
    start: result.start,
    productions: result.productions.map((rule) => ({ ...rule, probability: null })),
  };
}
