<script lang="ts">
  import type { Item } from '../../main/api/items.ts';
  import { KINDS } from '../items/kinds.ts';
  import { api } from '../state/engine.ts';
  import { navigate, route } from '../state/route.svelte.ts';
  import { unsaved } from '../state/unsaved.svelte.ts';
  import FormDialog from './FormDialog.svelte';

  const { item }: { item: Item } = $props();

  async function act(): Promise<void> {
    const { id } = item;
    await api.remove({ item: id });
    if (unsaved.has(id)) await unsaved.forget(id);
    if (route.current && 'id' in route.current && route.current.id === id)
      navigate({ view: 'welcome' }, { replace: true });
  }
</script>

<FormDialog
  title="Delete the {item.kind} {item.name}?"
  description="This cannot be undone. {KINDS[item.kind].afterDeleting}"
  verb="Delete"
  danger
  {act}
/>
