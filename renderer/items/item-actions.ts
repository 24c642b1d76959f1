import Download from '@lucide/svelte/icons/download';
import Pencil from '@lucide/svelte/icons/pencil';
import Scissors from '@lucide/svelte/icons/scissors';
import Trash from '@lucide/svelte/icons/trash-2';
import type { Item } from '../../main/api/items.ts';
import type { ExportChoice } from '../../main/api/treebanks.ts';
import type { MenuItem } from '../components/menu-item.ts';
import DeleteDialog from '../dialogs/DeleteDialog.svelte';
import RenameDialog from '../dialogs/RenameDialog.svelte';
import { download } from '../download.ts';
import { dialog } from '../state/dialog.svelte.ts';
import { api } from '../state/engine.ts';
import { jobs } from '../state/jobs.svelte.ts';
import SubcorpusDialog from '../views/search/SubcorpusDialog.svelte';
import { exportsOf } from './kinds.ts';

/** Each part becomes a blob at once, which the browser need not keep in memory. */
async function save(item: Item, choice: ExportChoice): Promise<void> {
  const { id, name } = await api.openExport({ item: item.id, ...choice });
  const parts: Blob[] = [];
  for (let done = false; !done;) {
    const part = await api.readExport({ id });
    parts.push(new Blob([part.text]));
    for (const message of part.warnings) jobs.tell({ tone: 'warning', title: name, message });
    done = part.done;
  }
  download(name, new Blob(parts, { type: 'application/octet-stream' }));
}

export function itemActions(item: Item): MenuItem[] {
  const exports = exportsOf(item).map(({ label, ...choice }) => ({
    label,
    icon: Download,
    action: (): void => void jobs.attempt(`Export ${item.name}`, () => save(item, choice)),
  }));
  const subcorpus = {
    label: 'Make a subcorpus…',
    icon: Scissors,
    action: (): void => dialog.open(SubcorpusDialog, { item: item.id }),
  };
  return [
    { label: 'Rename…', icon: Pencil, action: () => dialog.open(RenameDialog, { item }) },
    ...(item.kind === 'corpus' ? [subcorpus] : []),
    ...exports,
    { label: 'Delete…', icon: Trash, danger: true, action: () => dialog.open(DeleteDialog, { item }) },
  ];
}
