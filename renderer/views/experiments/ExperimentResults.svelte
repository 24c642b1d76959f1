<script lang="ts">
  import { untrack } from 'svelte';
  import { isCurve } from '../../../core/experiments/design.ts';
  import type { Experiment } from '../../../main/api/experiments.ts';
  import { MEASURES } from '../../components/figure.ts';
  import Loaded from '../../components/Loaded.svelte';
  import Segmented from '../../components/Segmented.svelte';
  import ChartCard from '../../plot/ChartCard.svelte';
  import { api } from '../../state/engine.ts';
  import { loader } from '../../state/loader.svelte.ts';
  import DataTable from '../../table/DataTable.svelte';
  import {
    chartOf,
    describeExperiment,
    type Measure,
    spreadColumns,
    trialColumns,
  } from './experiment-content.ts';

  const { experiment }: { experiment: Experiment } = $props();
  const TABLES = [
    { value: 'spreads', label: 'Mean and spread' },
    { value: 'trials', label: 'Each fold' },
  ] as const;
  const PLOTTED = MEASURES.map(({ key, label }) => ({ value: key as Measure, label }));

  const id = untrack(() => experiment.id);
  const trials = loader(() => api.experimentTrials({ experiment: id }));
  let measure: Measure = $state('f1');
  let table: (typeof TABLES)[number]['value'] = $state('spreads');
</script>

{#snippet filters()}
  <Segmented label="Table" options={TABLES} value={table} onchange={(value) => (table = value)} />
{/snippet}

<div class="toolbar">
  <span class="hint spacer">{describeExperiment(experiment)}</span>
  <Segmented label="Measure" options={PLOTTED} value={measure} onchange={(value) => (measure = value)} />
</div>
<div class="plot">
  <Loaded from={trials}>
    {#snippet children(rows)}<ChartCard chart={chartOf(experiment, rows, measure)} beside />{/snippet}
  </Loaded>
  {#if experiment.settings.folds > 1}
    <p class="hint">Each dot is a fold. The line is their mean, in a band of one standard deviation.</p>
  {/if}
</div>
<div class="fill">
  {#if table === 'trials'}
    <DataTable
      table="trials"
      of={{ experiment: id }}
      columns={trialColumns(experiment)}
      noun="fold"
      empty="There is no fold."
      {filters}
    />
  {:else}
    <DataTable
      table="spreads"
      of={{ experiment: id, measure: isCurve(experiment.settings) ? measure : undefined }}
      columns={spreadColumns(experiment)}
      noun="mean"
      empty="There is no score."
      {filters}
    />
  {/if}
</div>

<style>
  .plot {
    flex: none;
    min-height: 300px;
    border-bottom: 1px solid var(--border);
  }
  p {
    padding: 0 var(--space-4) var(--space-2);
  }
</style>
