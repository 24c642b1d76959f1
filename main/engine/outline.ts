import { type Grammar, isUnificationGrammar, rulesOf } from '../../core/grammar/grammar.ts';
import { typedRules } from '../../core/typed/outline.ts';
import { ANY_CATEGORY, startCategory } from '../../core/unification/backbone.ts';
import type { ListedRule } from '../api/tables.ts';
import { hasProbabilities } from '../files/grammar-formats.ts';

/** What is listed of a grammar of any kind. A unification grammar shows its categories only. */
export function outlineOf(grammar: Grammar): { start: string; weighted: boolean; rules: ListedRule[] } {
  if (grammar.kind === 'tdl')
    return { start: grammar.roots.at(0)?.name ?? ANY_CATEGORY, weighted: false, rules: typedRules(grammar) };
  const written =
    grammar.kind === 'treebank' ? [] : 'productions' in grammar ? grammar.productions : grammar.rules;
  return {
    start: isUnificationGrammar(grammar) ? (startCategory(grammar) ?? ANY_CATEGORY) : grammar.start,
    weighted: hasProbabilities(grammar),
    rules: rulesOf(grammar).map((rule, index) => ({ ...rule, line: written.at(index)?.line ?? null })),
  };
}
