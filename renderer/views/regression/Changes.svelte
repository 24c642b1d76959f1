<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import type { RegressionRow } from '../../../core/experiments/regression.ts';
  import type { Source } from '../../../main/api/api.ts';
  import Loaded from '../../components/Loaded.svelte';
  import Segmented from '../../components/Segmented.svelte';
  import Split from '../../components/Split.svelte';
  import { download } from '../../download.ts';
  import { api } from '../../state/engine.ts';
  import { jobs } from '../../state/jobs.svelte.ts';
  import { loader } from '../../state/loader.svelte.ts';
  import DataTable from '../../table/DataTable.svelte';
  import { describeShare, filtersOf, SENTENCE_COLUMNS, type Version } from './regression-content.ts';
  import VersionSentence from './VersionSentence.svelte';

  const { a, b, corpus, suite }: { a: Version; b: Version; corpus?: number; suite?: Source } = $props();

  // Items are replaced whenever the workspace changes, and only an edit calls for parsing again.
  const [idA, idB] = $derived([a.id, b.id]);
  const revisions = $derived([a, b].map((item) => (item.kind === 'grammar' ? item.revision : 0)).join());
  let chosen: string | undefined = $state();
  let selected: RegressionRow | undefined = $state.raw();

  const result = loader(async () => {
    void revisions;
    const { regression, job } = await api.startRegression({ a: idA, b: idB, corpus, suite });
    const ended = job && (await jobs.ending(job));
    if (job && ended?.state !== 'done') throw new Error(ended?.error ?? 'The comparison was cancelled.');
    return { regression, summary: await api.regressionSummary({ regression }) };
  });

  async function exportCoverage(regression: number): Promise<void> {
    const { name, text } = await api.exportTable({ table: 'coverage', of: { regression } });
    download(name, text);
  }
</script>

<Loaded from={result}>
  {#snippet children({ regression, summary })}
    {@const options = filtersOf(summary)}
    {@const filter = options.find(({ value }) => value === chosen) ?? options[0]}
    <section class="toolbar versions" aria-label="Coverage and overgeneration">
      <table>
        <thead>
          <tr class="caption">
            <th scope="col">Version</th>
            <th scope="col" title="Good sentences that parse">Coverage</th>
            <th scope="col" title="Starred sentences that parse">Overgeneration</th>
          </tr>
        </thead>
        <tbody>
          {#each summary.versions as row (row.version)}
            <tr>
              <th scope="row">
                <span class="badge side-{row.version.toLowerCase()}">{row.version}</span>
                {row.name}
              </th>
              <td class="number">{describeShare(row.coverage, row.goodParsed, row.good)}</td>
              <td class="number">{describeShare(row.overgeneration, row.starredParsed, row.starred)}</td>
            </tr>
          {/each}
        </tbody>
      </table>
      <span class="spacer"></span>
      <button
        class="button quiet small"
        aria-label="Export coverage as CSV"
        onclick={() => jobs.attempt('Export CSV', () => exportCoverage(regression))}
      >
        <Download size={14} />CSV
      </button>
    </section>
    <div class="toolbar">
      <Segmented label="Show" {options} value={filter.value} onchange={(value) => (chosen = value)} />
      {#if summary.changes.same === summary.sentences}<span class="hint">No sentence changed.</span>{/if}
    </div>
    <Split label="Changes and parses" initial={40}>
      {#snippet first()}
        <DataTable
          table="regression"
          of={{ regression, ...filter.of }}
          columns={SENTENCE_COLUMNS}
          noun="sentence"
          empty="No sentence changed in this way."
          selection={selected?.id}
          keyOf={(row) => row.id}
          onselect={(row) => (selected = row)}
        />
      {/snippet}
      {#snippet second()}
        {#if selected}
          <VersionSentence {a} {b} row={selected} input={corpus === undefined ? 'text' : 'tokens'} />
        {:else}
          <div class="empty"><p>Select a sentence to see it under either version.</p></div>
        {/if}
      {/snippet}
    </Split>
  {/snippet}
</Loaded>

<style>
  .versions {
    align-items: start;
    padding-block: var(--space-2);
  }
  table {
    border-collapse: collapse;
  }
  th,
  td {
    padding: 2px var(--space-6) 2px 0;
    text-align: left;
  }
  th {
    font-weight: 500;
  }
</style>
