import Plus from '@lucide/svelte/icons/plus';
import Table from '@lucide/svelte/icons/table';
import TextCursor from '@lucide/svelte/icons/text-cursor-input';
import TextSearch from '@lucide/svelte/icons/text-search';
import type { MenuItem } from '../components/menu-item.ts';
import { iconOf } from '../items/icons.ts';
import { itemActions } from '../items/item-actions.ts';
import { routeOf } from '../items/kinds.ts';
import { dialog } from '../state/dialog.svelte.ts';
import { navigate } from '../state/route.svelte.ts';
import { workspace } from '../state/workspace.svelte.ts';
import { CREATE, NEW_GRAMMAR, shownItem, shownTrees, SUBCORPUS } from './actions.ts';
import HeadTable from './HeadTable.svelte';
import { matching } from './matching.ts';
import { PLACES } from './places.ts';

export interface Command extends MenuItem {
  readonly detail?: string;
}

/** What the palette offers for the typed text. Its last offers are to parse that text and to search for it. */
export function commandsFor(query: string): Command[] {
  const shown = shownItem();
  const all: Command[] = [
    ...[...Object.values(CREATE), NEW_GRAMMAR, SUBCORPUS].map((command) => ({ ...command, icon: Plus })),
    ...PLACES.map(({ label, icon, route }) => ({ label, icon, action: () => navigate(route) })),
    ...workspace.items.map((item) => ({
      label: item.name,
      detail: item.kind,
      icon: iconOf(item),
      action: () => navigate(routeOf(item)),
    })),
    ...(shown ? itemActions(shown).map((command) => ({ ...command, detail: shown.name })) : []),
    { label: 'Edit the head table…', icon: Table, action: () => dialog.open(HeadTable, {}) },
  ];
  const found = matching(all, query);
  const text = query.trim();
  if (text === '') return found;
  if (workspace.grammars.length > 0) {
    const grammar = shown?.kind === 'grammar' ? shown.id : undefined;
    const action = (): void => navigate({ view: 'parse', grammar, text });
    found.push({ label: `Parse “${text}”`, icon: TextCursor, action });
  }
  if (workspace.corpora.length > 0) {
    const action = (): void => navigate({ view: 'search', in: shownTrees(), pattern: text });
    found.push({ label: `Search for “${text}”`, icon: TextSearch, action });
  }
  return found;
}
