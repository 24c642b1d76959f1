import type { Grammar } from '../../core/grammar/grammar.ts';
import type { GrammarItem } from '../api/items.ts';
import type { Draft } from './draft.ts';
import { getItem } from './items.ts';
import type { Store } from './store.ts';
import { loadTreebankGrammar, saveTreebankGrammar } from './treebank-grammars.ts';

/** Every kind lists its rules in `rules`. Its own module stores whatever else it needs. */
interface GrammarStorage {
  save(draft: Draft<'grammar'>, grammar: Grammar): void;
  load(store: Store, item: GrammarItem): Grammar;
}

const STORAGE: Readonly<Record<Grammar['kind'], GrammarStorage>> = {
  treebank: { save: saveTreebankGrammar, load: loadTreebankGrammar },
};

/** Call once the rules are added. The link to `corpus` is dropped if that has been removed meanwhile. */
export function publishGrammar(
  draft: Draft<'grammar'>,
  grammar: Grammar,
  corpus: number | null,
): GrammarItem {
  STORAGE[grammar.kind].save(draft, grammar);
  const { kind, start, rules, training } = grammar;
  const lexical = rules.filter((rule) => rule.lexical).length;
  return draft.publish(() =>
    draft.store.run('INSERT INTO grammars VALUES (?, ?, ?, ?, ?, (SELECT id FROM corpora WHERE id = ?), ?)', [
      draft.id,
      kind,
      start,
      rules.length - lexical,
      lexical,
      corpus,
      JSON.stringify(training),
    ]),
  );
}

export function loadGrammar(store: Store, id: number): Grammar {
  return store.snapshot(() => {
    const item = getItem(store, id, 'grammar');
    const { kind } = store.one<Pick<Grammar, 'kind'>>('SELECT kind FROM grammars WHERE id = ?', id);
    return STORAGE[kind].load(store, item);
  });
}
