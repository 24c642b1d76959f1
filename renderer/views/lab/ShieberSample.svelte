<script lang="ts">
  import { workspace } from '../../state/workspace.svelte.ts';
  import { openSample } from './open-sample.ts';

  const { class: look }: { class: string } = $props();
  const sample = $derived(workspace.samples.find(({ id }) => id === 'john-sleeps'));
  let busy = $state(false);

  async function load(): Promise<void> {
    busy = true;
    if (sample) await openSample(sample, 'shieber');
    busy = false;
  }
</script>

{#if sample}<button class={look} disabled={busy} onclick={load}>Load “John sleeps”</button>{/if}
