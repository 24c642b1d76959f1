import { InputError } from '../errors.ts';
import { ruleKey, type RuleShape } from '../grammar/rule.ts';
import type { Tree } from '../tree/tree.ts';
import { derive, trainingTree } from './annotate.ts';
import type { Category, CountedRule, Training, TreebankGrammar } from './treebank-grammar.ts';

/** Stands above the roots of a treebank whose trees do not all have the same one. */
const HIDDEN_START: Category = { name: '@start@', label: null };

interface Tally extends RuleShape {
  count: number;
}

function compareText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

/** Phrasal rules first, then by left side, most frequent first: the same order whatever that of the trees. */
function compareRules(a: Tally, b: Tally): number {
  return (
    Number(a.lexical) - Number(b.lexical) ||
    compareText(a.lhs, b.lhs) ||
    b.count - a.count ||
    compareText(a.rhs.join(' '), b.rhs.join(' '))
  );
}

/** The relative-frequency PCFG of a treebank under a model. Reads the trees once, and keeps none. */
export function estimateGrammar(trees: Iterable<Tree>, training: Training): TreebankGrammar {
  const tallies = new Map<string, Tally>();
  const categories = new Map<string, Category>();
  const roots = new Map<string, number>();

  function tally(rule: RuleShape, count: number): void {
    const key = ruleKey(rule);
    const known = tallies.get(key);
    if (known) known.count += count;
    else tallies.set(key, { lhs: rule.lhs, rhs: rule.rhs, lexical: rule.lexical, count });
  }

  for (const tree of trees) {
    const stripped = trainingTree(tree, training);
    if (!stripped) continue;
    const derivation = derive(stripped, training);
    for (const rule of derivation.rules) tally(rule, 1);
    for (const category of derivation.categories) categories.set(category.name, category);
    roots.set(derivation.root.name, (roots.get(derivation.root.name) ?? 0) + 1);
  }
  if (roots.size === 0) throw new InputError('the corpus has no tree with a word in it to estimate from');

  let [start] = roots.keys();
  if (roots.size > 1) {
    start = HIDDEN_START.name;
    categories.set(start, HIDDEN_START);
    for (const [root, count] of roots) tally({ lhs: start, rhs: [root], lexical: false }, count);
  }

  const totals = new Map<string, number>();
  for (const { lhs, count } of tallies.values()) totals.set(lhs, (totals.get(lhs) ?? 0) + count);
  const rules = [...tallies.values()]
    .sort(compareRules)
    .map((rule): CountedRule => ({ ...rule, probability: rule.count / totals.get(rule.lhs)! }));
  const used = [...categories.values()].filter(({ name }) => totals.has(name));
  return {
    kind: 'treebank',
    training,
    start,
    categories: used.sort((a, b) => compareText(a.name, b.name)),
    rules,
  };
}
