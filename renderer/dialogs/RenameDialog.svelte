<script lang="ts">
  import type { Item } from '../../main/api/items.ts';
  import { api } from '../state/engine.ts';
  import FormDialog from './FormDialog.svelte';

  const { item }: { item: Item } = $props();
  let name = $derived(item.name);

  async function act(): Promise<void> {
    if (name.trim() !== item.name) await api.rename({ item: item.id, name: name.trim() });
  }
</script>

<FormDialog title="Rename {item.name}" verb="Rename" ready={name.trim() !== ''} {act}>
  <label class="labelled">
    Name
    <input
      class="field"
      spellcheck="false"
      bind:value={name}
      onfocus={(event) => event.currentTarget.select()}
    />
  </label>
</FormDialog>
