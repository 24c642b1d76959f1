<script lang="ts">
  import type { RegressionSummary } from '../../../core/experiments/regression.ts';
  import CsvButton from '../../components/CsvButton.svelte';
  import { saveTable } from '../../table/save-table.ts';
  import { describeShare } from './regression-content.ts';

  const { regression, summary }: { regression: number; summary: RegressionSummary } = $props();
  const hasStarred = $derived(summary.versions.some(({ starred }) => starred > 0));
</script>

<section class="toolbar" aria-label="Coverage and overgeneration">
  <table class="sides-table number">
    <thead>
      <tr class="caption">
        <th scope="col">{summary.changes.same === summary.sentences ? 'No sentence changed' : 'Version'}</th>
        <th scope="col" title="Good sentences that parse">Coverage</th>
        {#if hasStarred}<th scope="col" title="Starred sentences that parse">Overgeneration</th>{/if}
      </tr>
    </thead>
    <tbody>
      {#each summary.versions as row (row.version)}
        <tr>
          <th scope="row" class="truncate">
            <span class="badge side-{row.version.toLowerCase()}">{row.version}</span>
            {row.name}
          </th>
          <td>{describeShare(row.coverage, row.goodParsed, row.good)}</td>
          {#if hasStarred}<td>{describeShare(row.overgeneration, row.starredParsed, row.starred)}</td>{/if}
        </tr>
      {/each}
    </tbody>
  </table>
  <CsvButton what="coverage" save={() => saveTable({ table: 'coverage', of: { regression } })} />
</section>

<style>
  section {
    align-items: start;
    gap: var(--space-4);
    padding-block: 6px;
  }
</style>
