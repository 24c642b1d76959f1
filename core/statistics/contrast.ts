import { ruleKey, type RuleShape } from '../grammar/rule.ts';
import { distributionOf, jensenShannon, klDivergence, logLikelihoodRatio, sumOf } from './divergence.ts';
import { partsOf } from './measures.ts';

export interface WeightedRule extends RuleShape {
  readonly weight: number;
}

/** The rules of a corpus or a grammar. Those of one shape are added up. */
export interface Side {
  /** Whether the weights are counts. Otherwise they are probabilities. */
  readonly counted: boolean;
  readonly rules: readonly WeightedRule[];
}

/** A count is null on a side without counts, and a probability on a side without the left side. */
export interface RuleContrast extends RuleShape {
  readonly countA: number | null;
  readonly countB: number | null;
  readonly probabilityA: number | null;
  readonly probabilityB: number | null;
  /** `probabilityA` less `probabilityB`. */
  readonly difference: number | null;
  /** G² of this rule against the others of its left side. Positive where A favours the rule. */
  readonly logLikelihood: number | null;
}

/** JSON has no infinity. */
export type Bits = number | 'Infinity';

/** The measures are null unless both sides have the category. */
export interface CategoryContrast {
  readonly category: string;
  readonly countA: number | null;
  readonly countB: number | null;
  /** Distinct rules. */
  readonly rulesA: number;
  readonly rulesB: number;
  /** G² over all its rules. */
  readonly logLikelihood: number | null;
  /** D(A ‖ B) and D(B ‖ A). */
  readonly klAB: Bits | null;
  readonly klBA: Bits | null;
  readonly jensenShannon: number | null;
}

export interface ContrastSummary {
  /** Whether both sides have counts, and so there are log-likelihood ratios. */
  readonly counted: boolean;
  /** Numbers of categories. */
  readonly shared: number;
  readonly onlyA: number;
  readonly onlyB: number;
}

/** Both lists start with what most tells the sides apart. */
export interface Contrast {
  readonly summary: ContrastSummary;
  readonly rules: readonly RuleContrast[];
  readonly categories: readonly CategoryContrast[];
}

/** For KL divergence, added to the count of each rule that either side has (Krichevsky and Trofimov 1981). */
const SMOOTHING = 0.5;

/** A category's rules on either side, and their weights on each. */
interface Expansions {
  readonly rules: RuleShape[];
  readonly weights: readonly [number[], number[]];
}

/** From a value of `rules` or `lexical`, and its count. */
export function corpusRule(value: string, lexical: boolean, weight: number): WeightedRule {
  const [lhs, right] = partsOf(value);
  return { lhs, rhs: lexical ? [right] : right.split(' '), lexical, weight };
}

function align(sides: readonly Side[]): Map<string, Expansions> {
  const categories = new Map<string, Expansions>();
  const places = new Map<string, number>();
  sides.forEach(({ rules }, side) => {
    for (const { weight, ...rule } of rules) {
      if (weight === 0) continue;
      let expansions = categories.get(rule.lhs);
      if (!expansions) categories.set(rule.lhs, (expansions = { rules: [], weights: [[], []] }));
      const key = ruleKey(rule);
      if (!places.has(key)) {
        places.set(key, expansions.rules.push(rule) - 1);
        for (const weights of expansions.weights) weights.push(0);
      }
      expansions.weights[side][places.get(key)!] += weight;
    }
  });
  return categories;
}

function contrastRules({ rules, weights }: Expansions, a: Side, b: Side): RuleContrast[] {
  const [totalA, totalB] = weights.map(sumOf);
  return rules.map((rule, at) => {
    const [inA, inB] = [weights[0][at], weights[1][at]];
    const difference = totalA > 0 && totalB > 0 ? inA / totalA - inB / totalB : null;
    return {
      ...rule,
      countA: a.counted ? inA : null,
      countB: b.counted ? inB : null,
      probabilityA: totalA > 0 ? inA / totalA : null,
      probabilityB: totalB > 0 ? inB / totalB : null,
      difference,
      logLikelihood:
        difference !== null && a.counted && b.counted
          ? Math.sign(difference) * logLikelihoodRatio([inA, totalA - inA], [inB, totalB - inB])
          : null,
    };
  });
}

function bits(value: number): Bits {
  return value === Infinity ? 'Infinity' : value;
}

function contrastCategory(category: string, { weights }: Expansions, a: Side, b: Side): CategoryContrast {
  const [inA, inB] = weights;
  const [rulesA, rulesB] = weights.map((side) => side.filter((weight) => weight > 0).length);
  const shared = rulesA > 0 && rulesB > 0;
  const [p, q] = [a, b].map(({ counted }, side) => distributionOf(weights[side], counted ? SMOOTHING : 0));
  return {
    category,
    countA: a.counted ? sumOf(inA) : null,
    countB: b.counted ? sumOf(inB) : null,
    rulesA,
    rulesB,
    logLikelihood: shared && a.counted && b.counted ? logLikelihoodRatio(inA, inB) : null,
    klAB: shared ? bits(klDivergence(p, q)) : null,
    klBA: shared ? bits(klDivergence(q, p)) : null,
    jensenShannon: shared ? jensenShannon(distributionOf(inA), distributionOf(inB)) : null,
  };
}

/** Rows without a strength come last, the commonest first. */
function strongestFirst<R extends { countA: number | null; countB: number | null }>(
  rows: readonly R[],
  strengthOf: (row: R) => number | null,
): R[] {
  const keyed = rows.map((row) => {
    const strength = strengthOf(row);
    return {
      row,
      strength: strength === null ? -1 : Math.abs(strength),
      uses: (row.countA ?? 0) + (row.countB ?? 0),
    };
  });
  return keyed.sort((x, y) => y.strength - x.strength || y.uses - x.uses).map(({ row }) => row);
}

/** Compares how each category is expanded. Categories are matched by name. */
export function contrast(a: Side, b: Side): Contrast {
  const aligned = [...align([a, b])];
  const rules = aligned.flatMap(([, expansions]) => contrastRules(expansions, a, b));
  const categories = aligned.map(([category, expansions]) => contrastCategory(category, expansions, a, b));
  const onlyA = categories.filter(({ rulesB }) => rulesB === 0).length;
  const onlyB = categories.filter(({ rulesA }) => rulesA === 0).length;
  return {
    summary: { counted: a.counted && b.counted, shared: categories.length - onlyA - onlyB, onlyA, onlyB },
    rules: strongestFirst(rules, (rule) => rule.logLikelihood ?? rule.difference),
    categories: strongestFirst(categories, (category) => category.logLikelihood ?? category.jensenShannon),
  };
}
