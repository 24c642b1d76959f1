import { isWeighted, type Cfg, type Production } from './cfg.ts';
import type { Diagnostic } from './diagnostic.ts';

/** Lets three rules of 0.333 pass. */
const TOLERANCE = 0.0011;

/** The sum over each category's rules. A rule without a probability counts as 1. */
export function totalsOf(productions: readonly Production[]): Map<string, number> {
  const totals = new Map<string, number>();
  for (const { lhs, probability } of productions)
    totals.set(lhs, (totals.get(lhs) ?? 0) + (probability ?? 1));
  return totals;
}

/** A warning for each category whose probabilities do not sum to 1. A specialized grammar has only some of each one's rules. */
export function checkSums(cfg: Cfg): Diagnostic[] {
  if (!isWeighted(cfg) || cfg.specialized) return [];
  const totals = totalsOf(cfg.productions);
  return cfg.productions.flatMap(({ lhs, line }): Diagnostic[] => {
    const total = totals.get(lhs) ?? 1;
    totals.delete(lhs);
    if (Math.abs(total - 1) <= TOLERANCE) return [];
    const message = `the probabilities of ${lhs} sum to ${Number(total.toPrecision(6))}, not 1; they are used as given`;
    return [{ severity: 'warning', line: line ?? null, code: 'sum', message }];
  });
}

/**
 * Gives each rule its share of the weight of its category. A category whose rules weigh nothing shares by
 * `fallback`.
 */
export function reweigh(cfg: Cfg, weights: ArrayLike<number>, fallback?: Cfg): Cfg {
  const weighted = cfg.productions.map((rule, index) => ({ ...rule, probability: weights[index] }));
  const totals = totalsOf(weighted);
  const sizes = totalsOf(cfg.productions.map((rule) => ({ ...rule, probability: null })));
  const productions = weighted.map((rule, index) => {
    const total = totals.get(rule.lhs) ?? 0;
    const otherwise = fallback?.productions[index].probability ?? 1 / (sizes.get(rule.lhs) ?? 1);
    return { ...rule, probability: total > 0 ? rule.probability / total : otherwise };
  });
  return {
    start: cfg.start,
    productions,
    ...(cfg.specialized && { specialized: true }),
    ...(cfg.lexicalized && { lexicalized: true }),
  };
}

/** Scales each category's probabilities to sum to 1. Without probabilities, its rules get equal ones. */
export function normalize(cfg: Cfg): Cfg {
  return reweigh(
    cfg,
    cfg.productions.map(({ probability }) => probability ?? 1),
  );
}
