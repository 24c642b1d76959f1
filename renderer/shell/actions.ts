import type { Item } from '../../main/api/items.ts';
import EstimateDialog from '../dialogs/EstimateDialog.svelte';
import ImportDialog from '../dialogs/ImportDialog.svelte';
import NewGrammarDialog from '../dialogs/NewGrammarDialog.svelte';
import RunDialog from '../dialogs/RunDialog.svelte';
import { dialog } from '../state/dialog.svelte.ts';
import { route } from '../state/route.svelte.ts';
import { workspace } from '../state/workspace.svelte.ts';
import SubcorpusDialog from '../views/search/SubcorpusDialog.svelte';

/** The item that the main pane shows. */
export function shownItem(): Item | undefined {
  return route.current && 'id' in route.current ? workspace.find(route.current.id) : undefined;
}

/** That item, or the run that is being annotated. */
export function currentItem(): Item | undefined {
  return route.current?.view === 'annotate' ? workspace.find(route.current.run) : shownItem();
}

function shown(kind: Item['kind']): number | undefined {
  const item = shownItem();
  return item?.kind === kind ? item.id : undefined;
}

export const NEW_GRAMMAR = { label: 'New grammar…', action: (): void => dialog.open(NewGrammarDialog, {}) };

/** The corpus or run that the main pane shows or searches. */
export function shownTrees(): number | undefined {
  return route.current?.view === 'search' ? route.current.in : (shown('corpus') ?? shown('run'));
}

export const SUBCORPUS = {
  label: 'Make a subcorpus…',
  action: (): void => dialog.open(SubcorpusDialog, { item: shownTrees() }),
};

/** How each kind of item comes to be. A dialog starts from the item on show. */
export const CREATE: Record<Item['kind'], { label: string; action: () => void }> = {
  corpus: { label: 'Import…', action: () => dialog.open(ImportDialog, {}) },
  grammar: {
    label: 'Estimate a grammar…',
    action: () => dialog.open(EstimateDialog, { corpus: shown('corpus') }),
  },
  run: {
    label: 'Parse a corpus…',
    action: () => dialog.open(RunDialog, { grammar: shown('grammar'), corpus: shown('corpus') }),
  },
};
