import { ruleKey, type RuleShape } from '../grammar/rule.ts';
import type { Span, Tree } from '../tree/tree.ts';
import { Annotator } from './annotate.ts';
import type { TreebankGrammar } from './treebank-grammar.ts';

/** Finds the spans over which a treebank tree uses a rule of the grammar, left to right. */
export function ruleFinder(grammar: TreebankGrammar, rule: RuleShape): (tree: Tree) => Span[] {
  const key = ruleKey(rule);
  const annotator = new Annotator(grammar.training, grammar.categories);
  return (tree) =>
    annotator
      .rulesUnder(grammar.start, tree)
      .filter((used) => used.lhs === rule.lhs && ruleKey(used) === key)
      .map(({ start, end }) => ({ start, end }))
      .sort((a, b) => a.start - b.start || b.end - a.end);
}
