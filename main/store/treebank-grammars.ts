import type { Category, CountedRule, Training, TreebankGrammar } from '../../core/pcfg/treebank-grammar.ts';
import type { GrammarItem } from '../api/items.ts';
import type { Draft } from './draft.ts';
import { rulesOf } from './rules.ts';
import type { Store } from './store.ts';
import { weightsOf } from './weights.ts';

/** Call once the rules are added. The link to `corpus` is dropped if that has been removed meanwhile. */
export function publishTreebankGrammar(
  draft: Draft<'grammar'>,
  grammar: TreebankGrammar,
  corpus: number | null,
  heldOut?: { readonly ids: readonly number[]; readonly corpus: number },
): GrammarItem {
  grammar.categories.forEach(({ name, label }, index) => {
    draft.add(() =>
      draft.store.run('INSERT INTO categories VALUES (?, ?, ?, ?)', draft.id, index + 1, name, label),
    );
  });
  const { kind, start, rules, training, history } = grammar;
  const lexical = rules.filter((rule) => rule.lexical).length;
  return draft.publish(() =>
    draft.store.run(
      `INSERT INTO grammars (id, kind, start, phrasal_rules, lexical_rules, corpus, training, weighted, history,
         held_out, test_corpus)
       VALUES (?, ?, ?, ?, ?, (SELECT id FROM corpora WHERE id = ?), ?, 1, ?, ?, (SELECT id FROM corpora WHERE id = ?))`,
      [draft.id, kind, start, rules.length - lexical, lexical, corpus, JSON.stringify(training)],
      [JSON.stringify(history), JSON.stringify(heldOut?.ids), heldOut?.corpus],
    ),
  );
}

/** The sentences of the grammar's corpus that it was not trained on. */
export function heldOutOf(store: Store, grammar: number): Set<number> {
  const sql = 'SELECT value FROM grammars g, json_each(g.held_out) WHERE g.id = ?';
  return new Set(store.all<{ value: number }>(sql, grammar).map(({ value }) => value));
}

/** The corpus that already holds just these sentences of `corpus`, for another grammar. */
export function testCorpusOf(store: Store, corpus: number, ids: readonly number[]): number | undefined {
  return store.get<{ id: number }>(
    'SELECT test_corpus AS id FROM grammars WHERE corpus = ? AND held_out = ? AND test_corpus IS NOT NULL',
    corpus,
    JSON.stringify(ids),
  )?.id;
}

export function loadTreebankGrammar(store: Store, item: GrammarItem): TreebankGrammar {
  const [{ history }, weights] = [item, weightsOf(store, item.id)];
  return { ...loadBaseGrammar(store, item), ...(weights && { weights }), ...(history && { history }) };
}

/** The rules without the weights. */
export function loadBaseGrammar(store: Store, { id, training, start }: GrammarItem): TreebankGrammar {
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
