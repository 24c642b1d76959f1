import type { Category, CountedRule, TreebankGrammar } from '../../core/pcfg/treebank-grammar.ts';
import type { GrammarItem } from '../api/items.ts';
import type { Draft } from './draft.ts';
import { rulesOf } from './rules.ts';
import type { Store } from './store.ts';

export function saveTreebankGrammar(draft: Draft<'grammar'>, grammar: TreebankGrammar): void {
  grammar.categories.forEach(({ name, label }, index) => {
    draft.add(() =>
      draft.store.run('INSERT INTO categories VALUES (?, ?, ?, ?)', draft.id, index + 1, name, label),
    );
  });
}

export function loadTreebankGrammar(store: Store, { id, training, start }: GrammarItem): TreebankGrammar {
  const categories = store.all<Category>(
    'SELECT name, label FROM categories WHERE grammar = ? ORDER BY id',
    id,
  );
  return { kind: 'treebank', training, start, categories, rules: rulesOf(store, id) as CountedRule[] };
}
