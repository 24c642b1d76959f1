<script lang="ts">
  import type { Round } from '../../../core/pcfg/treebank-grammar.ts';
  import CsvButton from '../../components/CsvButton.svelte';
  import { csvOf, savingCsv } from '../../export/csv.ts';
  import ChartCard from '../../plot/ChartCard.svelte';
  import { decimal } from '../../wording.ts';
  import { historyChart } from './model-content.ts';

  const { history }: { history: readonly Round[] } = $props();
  const COLUMNS = [
    { key: 'round', title: 'Round', digits: 0 },
    { key: 'subcategories', title: 'Subcategories', digits: 0 },
    { key: 'f1', title: 'Held-out F1', digits: 2 },
    { key: 'sentences', title: 'Sentences scored', digits: 0 },
  ] as const;
  const chart = $derived(historyChart(history));

  const csv = (): string =>
    csvOf(
      COLUMNS.map(({ key }) => key),
      history,
    );
</script>

<div class="toolbar">
  <span class="hint spacer">
    {chart.points.length > 0
      ? 'The product, without the tagger, scored on trees that it had not yet seen. Subcategories are the first grammar’s.'
      : 'The corpus was too small to hold trees out, so the rounds have no scores.'}
  </span>
  <CsvButton what="rounds" save={savingCsv('rounds', csv)} />
</div>
<div class="page">
  {#if chart.points.length > 0}<ChartCard {chart} />{/if}
  <table class="number" aria-label="Rounds">
    <thead>
      <tr class="caption">
        {#each COLUMNS as { title } (title)}<th scope="col">{title}</th>{/each}
      </tr>
    </thead>
    <tbody>
      {#each history as round, index (index)}
        <tr>
          {#each COLUMNS as { key, digits } (key)}<td>{decimal(round[key], digits)}</td>{/each}
        </tr>
      {/each}
    </tbody>
  </table>
</div>

<style>
  .toolbar {
    padding-left: var(--space-4);
  }
  .page {
    display: grid;
    grid-template-columns: 1fr 1fr;
    align-items: start;
    gap: var(--space-5);
    padding: var(--space-4);
  }
  table {
    border-collapse: collapse;
  }
  th,
  td {
    height: 30px;
    border-bottom: 1px solid var(--border);
    font-weight: inherit;
    text-align: right;
  }
</style>
