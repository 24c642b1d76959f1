import { atomAt } from '../features/structure.ts';
import { type Cfg, type Production, ruleOf } from '../grammar/cfg.ts';
import { productionKey } from '../grammar/production-key.ts';
import type { Rule } from '../grammar/rule.ts';
import { categoryAt, type FeatureRule, type UnificationGrammar } from './unification-grammar.ts';

/** Stands for a category that a rule leaves open. */
export const ANY_CATEGORY = 'X';

/** A rule's categories and words. */
export function productionOf(grammar: UnificationGrammar, rule: FeatureRule): Production {
  const name = (place: number): string => categoryAt(grammar, rule, place) ?? ANY_CATEGORY;
  const { probability, line } = rule;
  return { lhs: name(0), rhs: rule.rhs.map((word, index) => word ?? name(index + 1)), probability, line };
}

export function listedRules(grammar: UnificationGrammar): Rule[] {
  return grammar.rules.map((rule) => ruleOf(productionOf(grammar, rule)));
}

/** A hidden category as its notation wrote it: `PP+` of `_<PP+>`. */
export function plainName(category: string): string {
  return category.replace(/^_<(.+)>$/, '$1');
}

/** As in `S → NP VP`. */
export function ruleName(grammar: UnificationGrammar, rule: FeatureRule): string {
  const { lhs, rhs } = productionOf(grammar, rule);
  const symbols = rhs.map((symbol) => (typeof symbol === 'string' ? plainName(symbol) : `'${symbol.word}'`));
  return `${plainName(lhs)} → ${symbols.join(' ') || 'ε'}`;
}

export function startCategory({ start, conventions }: UnificationGrammar): string | undefined {
  return atomAt(start, [conventions.category]);
}

/** Whether every constituent of every rule has a category. */
export function hasBackbone(grammar: UnificationGrammar): boolean {
  const isFixed = (rule: FeatureRule, place: number): boolean =>
    categoryAt(grammar, rule, place) !== undefined;
  return (
    startCategory(grammar) !== undefined &&
    grammar.rules.every(
      (rule) => isFixed(rule, 0) && rule.rhs.every((word, index) => word ?? isFixed(rule, index + 1)),
    )
  );
}

export interface Backbone {
  /** It has a parse wherever the grammar has. Without categories throughout, its one category is `X`. */
  readonly cfg: Cfg;
  /** For each of the grammar's rules, the index of its production. */
  readonly productions: readonly number[];
}

export function backboneOf(grammar: UnificationGrammar): Backbone {
  const whole = hasBackbone(grammar);
  const blur = <T>(symbol: string | T): string | T =>
    whole || typeof symbol !== 'string' ? symbol : ANY_CATEGORY;
  const indices = new Map<string, number>();
  const distinct: Production[] = [];
  const productions = grammar.rules.map((rule) => {
    const { lhs, rhs, line } = productionOf(grammar, rule);
    const production = { lhs: blur<string>(lhs), rhs: rhs.map(blur), probability: null, line };
    const key = productionKey(production);
    if (!indices.has(key)) indices.set(key, distinct.push(production) - 1);
    return indices.get(key)!;
  });
  const start = whole ? startCategory(grammar)! : ANY_CATEGORY;
  return { cfg: { start, productions: distinct, specialized: grammar.specialized }, productions };
}
