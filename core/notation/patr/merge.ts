import { compact, type Structure } from '../../features/structure.ts';
import type { Diagnostic } from '../../grammar/diagnostic.ts';
import { ruleName } from '../../unification/backbone.ts';
import type { FeatureRule, UnificationGrammar } from '../../unification/unification-grammar.ts';

/** Equal for equal rules, in whatever order their equations were written. */
export function keyOf({ structure: { nodes, root }, rhs }: FeatureRule): string {
  const sorted: Structure['nodes'] = nodes.map((node) =>
    node.kind === 'complex' ? { ...node, arcs: node.arcs.toSorted(([a], [b]) => (a < b ? -1 : 1)) } : node,
  );
  return JSON.stringify([rhs, compact({ nodes: sorted, root }).nodes]);
}

/** The grammar's rules with each one once, and with probabilities on all or on none. */
export function mergeRules(grammar: UnificationGrammar, diagnostics: Diagnostic[]): FeatureRule[] {
  const report = (severity: Diagnostic['severity'], code: string, rule: FeatureRule, fault: string): void => {
    diagnostics.push({
      severity,
      line: rule.line ?? null,
      code,
      message: `${ruleName(grammar, rule)} ${fault}`,
    });
  };
  const weighted = grammar.rules.filter(({ probability }) => probability !== null).length;
  const isWeighted = weighted > 0 && 2 * weighted >= grammar.rules.length;
  const merged = new Map<string, FeatureRule>();
  for (const rule of grammar.rules) {
    if ((rule.probability !== null) !== isWeighted) {
      const fault = isWeighted
        ? 'has no probability, but other rules do'
        : 'has a probability, but most rules have none';
      report('error', 'missing-probability', rule, `${fault}; give one to every rule and word, or to none`);
    }
    const key = keyOf(rule);
    const first = merged.get(key);
    const sum = (first?.probability ?? 0) + (rule.probability ?? 0);
    merged.set(key, { ...(first ?? rule), probability: isWeighted ? Math.min(sum, 1) : null });
    if (!first) continue;
    const outcome = isWeighted
      ? `their probabilities add up to ${Number(sum.toPrecision(6))}`
      : 'it counts once';
    report(
      sum > 1 + 1e-9 ? 'error' : 'warning',
      'duplicate',
      rule,
      `is already on line ${first.line} with the same features; ${outcome}`,
    );
  }
  return [...merged.values()];
}
