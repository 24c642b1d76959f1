import type { Structure } from '../features/structure.ts';
import { ruleName } from './backbone.ts';
import type { UnificationGrammar } from './unification-grammar.ts';

const MOST_FEATURES = 3;

/** A rule's atoms and terms, as in `AGR.NUM=sg`. Those of a daughter start with its number. */
function valuesOf({ nodes, root }: Structure): string[] {
  const values: string[] = [];
  const paths = new Map<number, readonly string[]>([[root, []]]);
  for (const [index, path] of paths) {
    const node = nodes[index];
    if (node.kind !== 'complex') continue;
    for (const [feature, child] of node.arcs) {
      const [below, value] = [feature === '0' && index === root ? [] : [...path, feature], nodes[child]];
      if (value.kind === 'atom') values.push(`${below.join('.')}=${value.value}`);
      else if (value.kind === 'term') values.push(`${below.join('.')}=${value.term.text}`);
      else if (!paths.has(child)) paths.set(child, below);
    }
  }
  return values;
}

/**
 * A name for each rule that no other has. Rules with the same categories and words add the values that tell them
 * apart, as in `N → 'sheep' [NUM=pl]`, and failing that a number. Lines would not outlast an edit of the grammar.
 */
export function distinctRuleNames(grammar: UnificationGrammar): string[] {
  const names = grammar.rules.map((rule) => ruleName(grammar, rule));
  const namesakes = (): number[][] =>
    [...Map.groupBy(names.keys(), (rule) => names[rule]).values()].filter(({ length }) => length > 1);
  for (const rules of namesakes()) {
    const values = rules.map((rule) => valuesOf(grammar.rules[rule].structure));
    const shared = new Set(values[0].filter((value) => values.every((own) => own.includes(value))));
    rules.forEach((rule, at) => {
      const telling = values[at].filter((value) => !shared.has(value)).slice(0, MOST_FEATURES);
      if (telling.length > 0) names[rule] += ` [${telling.join(', ')}]`;
    });
  }
  for (const rules of namesakes()) rules.forEach((rule, at) => (names[rule] += ` #${at + 1}`));
  return names;
}
