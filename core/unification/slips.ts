import type { Diagnostic } from '../grammar/diagnostic.ts';
import { nearCategories } from '../grammar/near-categories.ts';
import { hasBackbone } from './backbone.ts';
import type { FeatureRule, UnificationGrammar } from './unification-grammar.ts';

/** For each name, the lines that use it. A rule without a line stands for itself. */
type Uses = Map<string, Set<number | FeatureRule>>;

/** Terms of the trade that are one letter from another. */
const ESTABLISHED =
  /^(?:ob[jl]|x?comp|x?adj|adv|[a-z]?form|pas[st]|part|pre[dps]|in[dfv]|fin|def|dem|de[gt]|fem|sem|ge[nr]|neg|[lv]oc)$/i;
/** Their values are words, which are often one letter apart. */
const OPEN_CLASS = /pred|sem|lex|orth|phon|stem|lemma|root|word|rel|gloss|trans/i;
/** Among more values than this, some are a letter apart by chance. */
const MOST_VALUES = 24;

function note(uses: Uses, name: string, rule: FeatureRule): void {
  if (!uses.has(name)) uses.set(name, new Set());
  uses.get(name)!.add(rule.line ?? rule);
}

function slipsIn(uses: Uses, describe: (name: string) => string): Diagnostic[] {
  const common = [...uses].filter(([, lines]) => lines.size > 1).sort(([, a], [, b]) => a.size - b.size);
  const nearest = nearCategories(common.map(([name]) => name));
  const letters = (name: string): string => name.replace(/[\d+-]/g, '');
  return [...uses].flatMap(([name, lines]): Diagnostic[] => {
    const near = lines.size === 1 ? nearest(name) : undefined;
    if (near === undefined || letters(near) === letters(name)) return [];
    if (ESTABLISHED.test(name) && near.toLowerCase() !== name.toLowerCase()) return [];
    const [line] = lines;
    const message = `${describe(name)} is used only here; did you mean ${near}?`;
    return [
      { severity: 'warning', line: typeof line === 'number' ? line : null, code: 'near-miss', message },
    ];
  });
}

/** Features and values that are used once and are spelled almost as a common one is. Unification takes them silently. */
export function likelySlips(grammar: UnificationGrammar): Diagnostic[] {
  const features: Uses = new Map();
  const values = new Map<string, Uses>();
  for (const rule of grammar.rules) {
    const { nodes, root } = rule.structure;
    for (const [index, node] of nodes.entries()) {
      if (node.kind !== 'complex' || index === root) continue;
      for (const [feature, child] of node.arcs) {
        note(features, feature, rule);
        if (!values.has(feature)) values.set(feature, new Map());
        const value = nodes[child];
        const atoms =
          value.kind === 'choice'
            ? value.values
            : value.kind === 'atom' && !value.unique
              ? [value.value]
              : [];
        for (const atom of atoms) note(values.get(feature)!, atom, rule);
      }
    }
  }
  if (hasBackbone(grammar)) values.delete(grammar.conventions.category);
  const isClosed = ([feature, uses]: [string, Uses]): boolean =>
    !OPEN_CLASS.test(feature) &&
    uses.size <= MOST_VALUES &&
    [...uses.values()].filter(({ size }) => size === 1).length <= Math.max(3, uses.size / 2);
  return [
    ...slipsIn(features, (name) => `the feature ${name}`),
    ...[...values]
      .filter(isClosed)
      .flatMap(([feature, uses]) => slipsIn(uses, (name) => `the value ${name} of ${feature}`)),
  ];
}
