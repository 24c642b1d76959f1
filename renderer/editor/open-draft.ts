import type { GrammarItem } from '../../main/api/items.ts';
import type { Draft } from './draft.svelte.ts';
import { NOTATIONS } from './notations.ts';
import type { TypedDraft } from './typed-draft.svelte.ts';

/** Undefined for a grammar that has no text. The editor's code is large, so it is fetched only here. */
export async function draftOf(item: GrammarItem): Promise<Draft | TypedDraft | undefined> {
  if (item.grammarKind === 'tdl') return (await import('./typed-draft.svelte.ts')).openTypedDraft(item);
  const notation = NOTATIONS[item.grammarKind];
  return notation && (await import('./draft.svelte.ts')).openDraft(item, notation);
}
