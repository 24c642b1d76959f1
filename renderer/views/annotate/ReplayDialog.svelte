<script lang="ts">
  import type { Job } from '../../../main/api/items.ts';
  import ItemSelect from '../../components/ItemSelect.svelte';
  import FormDialog from '../../dialogs/FormDialog.svelte';
  import { api } from '../../state/engine.ts';
  import { workspace } from '../../state/workspace.svelte.ts';

  const { run, current, onstart }: { run: number; current?: number; onstart: (job: Job) => void } = $props();
  let grammar = $derived(current);
</script>

<FormDialog
  title="Replay decisions"
  description="Tries each sentence’s decisions under a grammar as it is now. No verdict or chosen tree is changed, and from then on you choose among this grammar’s parses."
  verb="Replay"
  ready={grammar !== undefined}
  act={async () => onstart(await api.startReplay({ run, grammar: grammar! }))}
>
  <label class="labelled">
    Grammar
    <ItemSelect label="Grammar" items={workspace.grammars} bind:value={grammar} />
  </label>
</FormDialog>
