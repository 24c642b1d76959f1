import Download from '@lucide/svelte/icons/download';
import Pencil from '@lucide/svelte/icons/pencil';
import Trash from '@lucide/svelte/icons/trash-2';
import type { Item } from '../../main/api/items.ts';
import type { MenuItem } from '../components/menu-item.ts';
import DeleteDialog from '../dialogs/DeleteDialog.svelte';
import RenameDialog from '../dialogs/RenameDialog.svelte';
import { download } from '../download.ts';
import { dialog } from '../state/dialog.svelte.ts';
import { api } from '../state/engine.ts';
import { jobs } from '../state/jobs.svelte.ts';
import { KINDS } from './kinds.ts';

export function itemActions(item: Item): MenuItem[] {
  const exports = KINDS[item.kind].exports.map(({ label, format }) => ({
    label,
    icon: Download,
    action: (): void =>
      void jobs.attempt(`Export ${item.name}`, async () => {
        const { name, text } = await api.exportItem({ item: item.id, format });
        download(name, text);
      }),
  }));
  return [
    { label: 'Rename…', icon: Pencil, action: () => dialog.open(RenameDialog, { item }) },
    ...exports,
    { label: 'Delete…', icon: Trash, danger: true, action: () => dialog.open(DeleteDialog, { item }) },
  ];
}
