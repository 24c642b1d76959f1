<script lang="ts">
  import type { RunItem } from '../../../main/api/items.ts';
  import JobDialog from '../../dialogs/JobDialog.svelte';
  import { api } from '../../state/engine.ts';
  import { counted } from '../../wording.ts';

  const { item, chosen }: { item: RunItem; chosen: number } = $props();
</script>

<JobDialog
  title="Save as corpus"
  description="Makes a corpus of the {counted(chosen, 'chosen tree')}, to search, export and train on."
  verb="Save"
  ready
  suggestion="{item.name}-chosen"
  start={(name) => api.startSavingChoices({ run: item.id, name })}
>
  <p class="hint">Open and rejected sentences are left out.</p>
</JobDialog>
