<script lang="ts">
  import { untrack } from 'svelte';
  import { isCurve } from '../../../core/experiments/design.ts';
  import type { Trial } from '../../../core/experiments/trials.ts';
  import type { Experiment } from '../../../main/api/experiments.ts';
  import { MEASURES } from '../../components/figure.ts';
  import Loaded from '../../components/Loaded.svelte';
  import Segmented from '../../components/Segmented.svelte';
  import { routeOf } from '../../items/kinds.ts';
  import ChartCard from '../../plot/ChartCard.svelte';
  import { dialog } from '../../state/dialog.svelte.ts';
  import { api } from '../../state/engine.ts';
  import { loader } from '../../state/loader.svelte.ts';
  import { navigate } from '../../state/route.svelte.ts';
  import { workspace } from '../../state/workspace.svelte.ts';
  import DataTable from '../../table/DataTable.svelte';
  import type { ParametersOf } from '../views.ts';
  import {
    chartOf,
    describeExperiment,
    keyOfTrial,
    type Measure,
    spreadColumns,
    trialColumns,
  } from './experiment-content.ts';
  import { runOfTrial } from './fold-runs.ts';
  import FoldDialog from './FoldDialog.svelte';

  type Place = Omit<ParametersOf<'experiments'>, 'experiment'>;
  const { experiment, measure: asked, tab, fold }: Place & { experiment: Experiment } = $props();
  const TABLES: { value: Place['tab']; label: string }[] = [
    { value: undefined, label: 'Mean and spread' },
    { value: 'folds', label: 'Each fold' },
  ];
  const PLOTTED = MEASURES.map(({ key, label }) => ({ value: key as Measure, label }));

  const id = untrack(() => experiment.id);
  const trials = loader(() => api.experimentTrials({ experiment: id }));
  const measure = $derived(PLOTTED.find(({ value }) => value === asked)?.value ?? 'f1');
  const trial = $derived(tab && trials.value?.find((each) => keyOfTrial(each) === fold));

  function go(change: Place): void {
    navigate(
      { view: 'experiments', experiment: id, measure: asked, tab, fold, ...change },
      { replace: true },
    );
  }

  function open(trial: Trial): void {
    const run = runOfTrial(experiment, trial, workspace.runs);
    if (run) navigate(routeOf(run));
    else dialog.open(FoldDialog, { experiment, trial });
  }
</script>

{#snippet filters()}
  <Segmented label="Table" options={TABLES} value={tab} onchange={(tab) => go({ tab })} />
  {#if trial}<button class="button small" onclick={() => open(trial)}>
      Sentences of fold {trial.fold}
    </button>{/if}
{/snippet}

<div class="toolbar">
  <span class="hint spacer truncate">{describeExperiment(experiment)}</span>
  <Segmented label="Measure" options={PLOTTED} value={measure} onchange={(measure) => go({ measure })} />
</div>
<div class="plot">
  <Loaded from={trials}>
    {#snippet children(rows)}<ChartCard
        chart={chartOf(experiment, rows, measure, trial && fold)}
        beside
      />{/snippet}
  </Loaded>
  {#if experiment.settings.folds > 1}
    <p class="hint">
      Each dot is a fold. The line is their mean, in a band of one standard deviation. Click a dot to select
      its fold.
    </p>
  {/if}
</div>
<div class="fill">
  {#if tab === 'folds'}
    <DataTable
      table="trials"
      of={{ experiment: id }}
      columns={trialColumns(experiment)}
      noun="fold"
      empty="There is no fold."
      selection={fold}
      keyOf={keyOfTrial}
      onselect={(row) => go({ fold: row && keyOfTrial(row) })}
      onopen={open}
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
