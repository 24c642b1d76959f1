import type { Category, CountedRule, Training, TreebankGrammar } from '../../core/pcfg/treebank-grammar.ts';
import type { GrammarItem } from '../api/items.ts';
import type { Draft } from './draft.ts';
import { rulesOf } from './rules.ts';
import type { Store } from './store.ts';

/** Call once the rules are added. The link to `corpus` is dropped if that has been removed meanwhile. */
export function publishTreebankGrammar(
  draft: Draft<'grammar'>,
  grammar: TreebankGrammar,
  corpus: number | null,
): GrammarItem {
  grammar.categories.forEach(({ name, label }, index) => {
    draft.add(() =>
      draft.store.run('INSERT INTO categories VALUES (?, ?, ?, ?)', draft.id, index + 1, name, label),
    );
  });
  const { kind, start, rules, training } = grammar;
  const lexical = rules.filter((rule) => rule.lexical).length;
  return draft.publish(() =>
    draft.store.run(
      `INSERT INTO grammars (id, kind, start, phrasal_rules, lexical_rules, corpus, training, weighted)
       VALUES (?, ?, ?, ?, ?, (SELECT id FROM corpora WHERE id = ?), ?, 1)`,
      [draft.id, kind, start, rules.length - lexical, lexical, corpus, JSON.stringify(training)],
    ),
  );
}

export function loadTreebankGrammar(store: Store, { id, training, start }: GrammarItem): TreebankGrammar {
  const categories = store.all<Category>(
    'SELECT name, label FROM categories WHERE grammar = ? ORDER BY id',
    id,
  );
  return {
    kind: 'treebank',
    training: training as Training,
    start,
    categories,
    rules: rulesOf(store, id) as CountedRule[],
  };
}
