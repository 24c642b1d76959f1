<script lang="ts">
  import Loaded from '../../components/Loaded.svelte';
  import { api } from '../../state/engine.ts';
  import { loader } from '../../state/loader.svelte.ts';
  import ChartEdges from './ChartEdges.svelte';
  import type { TabProps } from './tabs.ts';

  const { sentence: given }: TabProps = $props();

  const { grammar, text, input } = $derived(given);
  const sentence = $derived({ grammar, text, input: input === 'tokens' ? input : ('text' as const) });
  const listing = loader(() => api.chartEdges(sentence));
</script>

<Loaded from={listing} waiting="Filling the chart…">
  {#snippet children(chart)}
    {#if chart.edges.length > 0}
      <div class="fill"><ChartEdges {sentence} {chart} /></div>
    {:else}
      <div class="empty">
        <h2>The chart is empty</h2>
        <p>The lexicon has no entry for any of these words.</p>
      </div>
    {/if}
  {/snippet}
</Loaded>
