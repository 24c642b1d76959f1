import type { GrammarSource } from '../files/grammar-formats.ts';
import { getItem } from './items.ts';
import { rankingOf } from './rankings.ts';
import type { Store } from './store.ts';
import { loadTreebankGrammar } from './treebank-grammars.ts';

/** Every kind lists its rules in `rules`, but a written grammar of any kind is loaded from its text. */
export function loadGrammar(store: Store, id: number): GrammarSource {
  return store.snapshot(() => {
    const item = getItem(store, id, 'grammar');
    if (item.grammarKind === 'treebank') return loadTreebankGrammar(store, item);
    const { text } = store.one<{ text: string }>('SELECT text FROM grammars WHERE id = ?', id);
    const ranking = rankingOf(store, id);
    if (item.grammarKind === 'tdl') return { kind: 'tdl', text, folder: item.name, ranking };
    return { kind: item.grammarKind, text, origins: [{ file: item.name, linesBefore: 0 }], ranking };
  });
}

/** A treebank grammar has no text. */
export function textsOf(store: Store, id: number): { text: string | null; testSentences: string } {
  return store.snapshot(() =>
    store.one(
      'SELECT text, test_sentences AS testSentences FROM grammars WHERE id = ?',
      getItem(store, id, 'grammar').id,
    ),
  );
}

export function saveTestSentences(store: Store, id: number, text: string): void {
  store.write(() =>
    store.run('UPDATE grammars SET test_sentences = ? WHERE id = ?', text, getItem(store, id, 'grammar').id),
  );
}
