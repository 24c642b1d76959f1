/**
 * Reads an exported interaction-free grammar. Each constituent becomes [name: its specialized category, value: the
 * original structure], so that the name leaves the original category, and whatever shares it, alone.
 */
import { follow, type Structure, type StructureNode } from '../../features/structure.ts';
import { labelOf } from '../../grammar/cfg.ts';
import type { Diagnostic } from '../../grammar/diagnostic.ts';
import { ANY_CATEGORY } from '../../unification/backbone.ts';
import { SETTLED_CATEGORY } from '../../unification/resolve.ts';
import type { FeatureRule, UnificationGrammar } from '../../unification/unification-grammar.ts';
import { Statements, type WrittenRule } from './statements.ts';

const ANYTHING: Structure = { nodes: [{ kind: 'complex', arcs: [] }], root: 0 };

/** Adds a constituent to a table. Its name is one of `names`. */
function addNamed(
  nodes: StructureNode[],
  names: readonly string[],
  features: Record<string, number>,
): number {
  nodes.push(
    names.length === 1
      ? { kind: 'atom', value: names[0] }
      : { kind: 'choice', values: names, negated: false },
  );
  const arcs = Object.entries({ name: nodes.length - 1, ...features });
  return nodes.push({ kind: 'complex', arcs }) - 1;
}

function featureRule(
  statements: Statements,
  { lhs, rhs, probability, reference }: WrittenRule,
): FeatureRule | null {
  const original = statements.structures.get(reference.text);
  if (original === undefined)
    statements.fail(reference, `the structure ${reference.text} is not defined`, 'undefined');
  if (!original) return null;
  if ((probability === null) !== (statements.rules[0].probability === null))
    return statements.fail(reference, 'either every rule has a probability or none has', 'probability');
  const nodes = [...original.nodes];
  const arcs: [string, number][] = [];
  for (const [place, symbol] of [lhs, ...rhs].entries()) {
    if (typeof symbol !== 'string') continue;
    const value = follow(original, [String(place)]);
    if (value === undefined)
      return statements.fail(
        reference,
        `${reference.text} has no feature ${place}, for ${symbol}`,
        'undefined',
      );
    const isOpen = labelOf({ specialized: true }, symbol) === ANY_CATEGORY;
    const settled = isOpen ? follow(original, [String(place), statements.category]) : undefined;
    const features = { value, ...(settled !== undefined && { [SETTLED_CATEGORY]: settled }) };
    arcs.push([String(place), addNamed(nodes, [symbol], features)]);
  }
  return {
    structure: { nodes, root: nodes.push({ kind: 'complex', arcs }) - 1 },
    rhs: rhs.map((symbol) => (typeof symbol === 'string' ? null : symbol)),
    probability,
    line: reference.line,
  };
}

/** Start categories that have one label and are no rule's daughter can go by one name, which keeps the backbone. */
function withFewestStarts(
  starts: string[],
  rules: WrittenRule[],
): { starts: string[]; rules: WrittenRule[] } {
  const names = new Set<unknown>(starts);
  const labels = new Set(starts.map((start) => labelOf({ specialized: true }, start)));
  if (labels.size !== 1 || rules.some(({ rhs }) => rhs.some((symbol) => names.has(symbol))))
    return { starts, rules };
  return {
    starts: [starts[0]],
    rules: rules.map((rule) => (names.has(rule.lhs) ? { ...rule, lhs: starts[0] } : rule)),
  };
}

/** Never throws: the grammar holds the rules that could be read, and the diagnostics are in the order of the lines. */
export function readIfg(text: string): { grammar: UnificationGrammar; diagnostics: Diagnostic[] } {
  const statements = new Statements(text);
  const { diagnostics, content, defaults } = statements;
  const named = statements.starts.length > 0 ? statements.starts : [statements.rules.at(0)?.lhs ?? 'S'];
  const { starts, rules: written } = withFewestStarts([...new Set(named)], statements.rules);
  const distinct = new Map(
    written.map((rule) => [JSON.stringify([rule.lhs, rule.rhs, rule.reference.text]), rule]),
  );
  const rules = [...distinct.values()].flatMap((rule) => featureRule(statements, rule) ?? []);
  if (diagnostics.length === 0 && written.length === 0) {
    const message = 'there are no rules; the forest of a sentence with a parse has some';
    diagnostics.push({ severity: 'error', line: null, code: 'no-rules', message });
  } else if (diagnostics.length === 0) {
    const defined = new Set(statements.rules.map(({ lhs }) => lhs));
    for (const start of named.filter((name) => !defined.has(name))) {
      const message = `the start category ${start} has no rules`;
      diagnostics.push({ severity: 'error', line: null, code: 'start', message });
    }
  }
  const root = statements.root ?? ANYTHING;
  const nodes = [...root.nodes];
  const grammar: UnificationGrammar = {
    kind: 'ifg',
    text,
    conventions: { category: 'name', content: ['value', ...content], defaults },
    start: { nodes, root: addNamed(nodes, starts, { value: root.root }) },
    rules,
    specialized: true,
  };
  return { grammar, diagnostics: diagnostics.sort((a, b) => (a.line ?? 0) - (b.line ?? 0)) };
}

/** Whether a line near the top is the header. */
export function looksLikeIfg(text: string): boolean {
  return /^[^\S\n\r]*%[^\S\n\r]*interaction-free\s*$/m.test(text.slice(0, 10_000));
}
