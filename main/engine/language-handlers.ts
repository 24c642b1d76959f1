import { PENN_ENGLISH } from '../../core/language/language.ts';
import type { ItemLanguage, LanguageApi } from '../api/language.ts';
import { getItem } from '../store/items.ts';
import type { EngineParts, HandlersOf } from './handler-types.ts';
import { languageOf } from './language.ts';
import { changeLanguage } from './language-changes.ts';
import type { Workspace } from './workspace.ts';

function itemLanguage(workspace: Workspace, id: number): ItemLanguage {
  const item = getItem(workspace.store, id, 'corpus', 'run', 'grammar');
  if (item.kind !== 'grammar')
    return {
      ...languageOf(workspace, { item }),
      corpus: item.kind === 'corpus' ? id : item.hasGold ? item.corpus : null,
    };
  return item.corpus === null ? { ...PENN_ENGLISH, corpus: null } : itemLanguage(workspace, item.corpus);
}

export function languageHandlers({ workspace, inOrder }: EngineParts): HandlersOf<LanguageApi> {
  return {
    language: ({ item }) => itemLanguage(workspace, item),
    changeLanguage: ({ corpus, ...change }) =>
      inOrder(async () => {
        await changeLanguage(workspace, getItem(workspace.store, corpus, 'corpus'), change);
        return itemLanguage(workspace, corpus);
      }),
  };
}
