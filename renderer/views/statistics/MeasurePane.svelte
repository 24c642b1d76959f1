<script lang="ts">
  import type { Measure } from '../../../core/statistics/measures.ts';
  import Figures from '../../components/Figures.svelte';
  import Segmented from '../../components/Segmented.svelte';
  import Split from '../../components/Split.svelte';
  import ChartCard from '../../plot/ChartCard.svelte';
  import { toHash } from '../../state/address.ts';
  import { api } from '../../state/engine.ts';
  import { loader } from '../../state/loader.svelte.ts';
  import { navigate } from '../../state/route.svelte.ts';
  import Counted from './Counted.svelte';
  import Examples from './Examples.svelte';
  import {
    describeValue,
    kindsOf,
    measureChart,
    measureFigures,
    routeTo,
    WORDING,
  } from './measure-content.ts';
  import MeasureTable from './MeasureTable.svelte';

  const { corpus, measure, value }: { corpus: number; measure: Measure; value?: string } = $props();

  // Props that come from the route change with every selection; these two change only with their values.
  const id = $derived(corpus);
  const asked = $derived(measure);
  const counting = loader(() => api.measureOverview({ corpus: id, measure: asked }));
  const kinds = $derived(kindsOf(measure));
</script>

<Counted from={counting} items={[corpus]}>
  {#snippet children(overview)}
    {#if overview.total === 0}
      <div class="empty">
        <h2>Nothing to count</h2>
        <p>
          The trees of this corpus have no {measure === 'growth' ? 'rule' : WORDING[measure].noun}s of this
          kind.
        </p>
      </div>
    {:else}
      <Split label="Frequencies and sentences" initial={46} sideBySide>
        {#snippet first()}
          <div class="summary">
            <Figures figures={measureFigures(measure, overview)} />
            {#if kinds}
              <Segmented
                label="Kind"
                options={kinds}
                value={measure}
                onchange={(kind) => navigate(routeTo(corpus, kind))}
              />
            {/if}
          </div>
          {#if overview.headsFrom}
            <p class="hint truncate" title={overview.headsFrom}>
              <a href={toHash({ view: 'corpus', id: corpus, tab: 'settings' })}>Heads</a>: {overview.headsFrom}
            </p>
          {/if}
          <div class="plot"><ChartCard chart={measureChart(corpus, measure, overview, value)} beside /></div>
          <MeasureTable {corpus} {measure} {overview} {value} />
        {/snippet}
        {#snippet second()}
          {#if value === undefined}
            <div class="empty"><p>Select a row, or click in the plot, for the sentences behind it.</p></div>
          {:else}
            {@const text = describeValue(measure, value, overview)}
            <h2 class="truncate" title={text}>{text}</h2>
            <Examples item={corpus} {corpus} {measure} {value} />
          {/if}
        {/snippet}
      </Split>
    {/if}
  {/snippet}
</Counted>

<style>
  .summary {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: space-between;
    gap: var(--space-2);
    padding: var(--space-3) var(--space-3) 0 var(--space-4);
  }
  .hint {
    flex: none;
    padding: var(--space-2) var(--space-4) 0;
  }
  .hint a {
    text-decoration: underline;
  }
  h2.truncate {
    flex: none;
    padding: var(--space-1) var(--space-4);
    border-bottom: 1px solid var(--border);
    background: var(--bg-subtle);
    font-size: var(--text-md);
  }
  .plot {
    border-bottom: 1px solid var(--border);
  }
</style>
