<script lang="ts">
  import { workspace } from '../../state/workspace.svelte.ts';
  import type { ParametersOf } from '../views.ts';
  import Annotating from './Annotating.svelte';

  const { run, sentence, tab }: ParametersOf<'annotate'> = $props();
  const item = $derived(workspace.runs.find(({ id }) => id === run));
</script>

{#if item}
  {#key item.id}<Annotating {item} {sentence} {tab} />{/key}
{:else}
  <div class="empty">
    <h1>No run to annotate</h1>
    <p>Open a run in the sidebar, and choose Annotate.</p>
  </div>
{/if}
