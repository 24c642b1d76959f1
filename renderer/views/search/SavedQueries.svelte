<script lang="ts">
  import Bookmark from '@lucide/svelte/icons/bookmark';
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import Plus from '@lucide/svelte/icons/plus';
  import Trash from '@lucide/svelte/icons/trash-2';
  import type { Query, SavedQuery } from '../../../main/api/search.ts';
  import type { MenuItem } from '../../components/menu-item.ts';
  import Menu from '../../components/Menu.svelte';
  import FormDialog from '../../dialogs/FormDialog.svelte';
  import { dialog } from '../../state/dialog.svelte.ts';
  import { api } from '../../state/engine.ts';
  import { loader } from '../../state/loader.svelte.ts';
  import SaveQueryDialog from './SaveQueryDialog.svelte';

  const { query, onpick }: { query: Query | undefined; onpick: (query: Query) => void } = $props();

  const list = loader(() => api.savedQueries());
  const saved = $derived(list.value ?? []);
  const current = $derived(saved.find(({ text, mode }) => text === query?.text && mode === query.mode));
  let open = $state(false);
  // The command line may have saved one meanwhile.
  $effect(() => {
    if (open) queueMicrotask(list.retry);
  });

  function remove({ name, text }: SavedQuery): void {
    dialog.open(FormDialog, {
      title: `Delete the query ${name}?`,
      description: text,
      verb: 'Delete',
      danger: true,
      act: () => api.removeQuery({ name }).then(list.retry),
    });
  }

  const items: MenuItem[] = $derived([
    ...saved.map((each) => ({ label: each.name, icon: Bookmark, action: () => onpick(each) })),
    current
      ? { label: `Delete “${current.name}”…`, icon: Trash, danger: true, action: () => remove(current) }
      : {
          label: 'Save this query…',
          icon: Plus,
          disabled: !query,
          action: () => dialog.open(SaveQueryDialog, { query: query!, saved, onsaved: list.retry }),
        },
  ]);
</script>

<Menu label="Saved queries" {items} bind:open>Saved queries<ChevronDown size={14} /></Menu>
