import type { Cfg, Production } from '../../grammar/cfg.ts';
import { productionKey } from '../../grammar/production-key.ts';
import type { Headed } from './lexemes.ts';

/** The category that chooses the root and its head word. Trees leave it out. */
export const START = 'START';
const DETOUR = '_<';

export function categoryOf({ label, word }: Headed): string {
  return `${label}(${word})`;
}

/** The reverse of `categoryOf`. A label holds no bracket, though a word may. */
export function partsOf(category: string): Headed | undefined {
  const open = category.indexOf('(');
  return open < 0 ? undefined : { label: category.slice(0, open), word: category.slice(open + 1, -1) };
}

export function isHidden(category: string): boolean {
  return category === START || category.startsWith(DETOUR);
}

/** How trees show a category: without its head word. */
export function plainLabel(category: string): string | null {
  return isHidden(category) ? null : (partsOf(category)?.label ?? category);
}

/**
 * `X(a) →₁ Y(a) Y(a)` and `X(a) →₂ Y(a) Y(a)` are two rules, yet a context-free grammar holds no rule twice.
 * So the second goes by way of a hidden category, whose own rule comes after all that were written.
 */
export function withDetours(rules: readonly Production[]): Production[] {
  const seen = new Set<string>();
  const detours: Production[] = [];
  const direct = rules.map((rule) => {
    const key = productionKey(rule);
    if (seen.size < seen.add(key).size) return rule;
    const lhs = `${DETOUR}${detours.length + 1}>`;
    detours.push({ ...rule, lhs, probability: rule.probability === null ? null : 1 });
    return { ...rule, rhs: [lhs] };
  });
  return direct.concat(detours);
}

/** The reverse of `withDetours`: the rules as they were written, at the same indices. */
export function writtenRules({ productions, lexicalized }: Cfg): readonly Production[] {
  if (!lexicalized) return productions;
  const detours = new Map<unknown, Production>();
  for (const rule of productions) if (rule.lhs.startsWith(DETOUR)) detours.set(rule.lhs, rule);
  return productions
    .filter(({ lhs }) => !detours.has(lhs))
    .map((rule) => ({ ...rule, rhs: detours.get(rule.rhs[0])?.rhs ?? rule.rhs }));
}
