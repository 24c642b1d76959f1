import { structureText } from '../features/structure-text.ts';
import type { Diagnostic } from '../grammar/diagnostic.ts';
import { ruleName } from '../unification/backbone.ts';
import type { FeatureRule, UnificationGrammar } from '../unification/unification-grammar.ts';

/** Equal for equal rules, in whatever order their equations were written. */
export function keyOf({ structure, rhs }: FeatureRule): string {
  return JSON.stringify(rhs) + structureText(structure, { lossless: true });
}

function hashOfText(text: string, hash: number): number {
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x1000193);
  return hash;
}

/** The same for equal rules, whatever the order of their features. It spares most rules from being written out. */
function fingerprint({ structure: { nodes }, rhs }: FeatureRule): number {
  let sum = rhs.reduce((hash, daughter) => hashOfText(daughter?.word ?? ' ', hash), 1);
  for (const node of nodes) {
    if (node.kind === 'term') sum += hashOfText(node.term.text, 1);
    if (node.kind !== 'complex') continue;
    for (const arc of node.arcs) {
      const child = nodes[arc[1]];
      sum += hashOfText(arc[0], child.kind === 'atom' ? hashOfText(child.value, 1) : 1);
    }
  }
  return sum;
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
  const prints = grammar.rules.map(fingerprint);
  const alike = Map.groupBy(prints, (print) => print);
  const merged = new Map<string | number, FeatureRule>();
  for (const [index, rule] of grammar.rules.entries()) {
    if ((rule.probability !== null) !== isWeighted) {
      const fault = isWeighted
        ? 'has no probability, but other rules do'
        : 'has a probability, but most rules have none';
      report('error', 'missing-probability', rule, `${fault}; give one to every rule and word, or to none`);
    }
    const key = alike.get(prints[index])?.length === 1 ? index : keyOf(rule);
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
