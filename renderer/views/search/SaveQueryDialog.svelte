<script lang="ts">
  import type { Query, SavedQuery } from '../../../main/api/search.ts';
  import FormDialog from '../../dialogs/FormDialog.svelte';
  import { api } from '../../state/engine.ts';

  interface Props {
    query: Query;
    saved: readonly SavedQuery[];
    onsaved: () => void;
  }

  const { query, saved, onsaved }: Props = $props();
  let name = $state('');
  const replaced = $derived(saved.find((each) => each.name === name.trim().normalize()));

  async function act(): Promise<void> {
    await api.saveQuery({ ...query, name });
    onsaved();
  }
</script>

<FormDialog
  title="Save this query"
  description="It can then be run on any corpus or run in the workspace."
  verb={replaced ? 'Replace' : 'Save'}
  ready={name.trim() !== ''}
  {act}
>
  <p class="notice"><code>{query.text}</code></p>
  <label class="labelled">Name<input class="field" spellcheck="false" bind:value={name} /></label>
  {#if replaced}<p class="notice warning">This name now stands for <code>{replaced.text}</code></p>{/if}
</FormDialog>
