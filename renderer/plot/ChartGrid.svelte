<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Chart } from './chart.ts';
  import ChartCard from './ChartCard.svelte';

  const { charts, children }: { charts: readonly Chart[]; children?: Snippet } = $props();
  const drawn = $derived(charts.filter(({ points }) => points.length > 0));
</script>

{#if drawn.length === 0}
  <div class="empty"><p>There is nothing to plot: no sentence has a score or a parse count.</p></div>
{:else}
  <div class="page">
    {@render children?.()}
    <div class="charts">
      {#each drawn as chart (chart.title)}<ChartCard
          {chart}
          wide={chart.form === 'histogram' || drawn.length === 1}
        />{/each}
    </div>
    <p class="hint">Click in a plot for the sentences behind it.</p>
  </div>
{/if}

<style>
  .page {
    display: flex;
    flex-direction: column;
    gap: var(--space-4);
    padding: var(--space-4);
    overflow: auto;
  }
  .charts {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    align-items: start;
    gap: var(--space-3);
  }
</style>
