<script lang="ts">
  import type { RegressionRow, RegressionSummary } from '../../../core/experiments/regression.ts';
  import Segmented from '../../components/Segmented.svelte';
  import Split from '../../components/Split.svelte';
  import { navigate } from '../../state/route.svelte.ts';
  import DataTable from '../../table/DataTable.svelte';
  import type { ParametersOf } from '../views.ts';
  import Coverage from './Coverage.svelte';
  import { filtersOf, SENTENCE_COLUMNS, type Version } from './regression-content.ts';
  import VersionSentence from './VersionSentence.svelte';

  interface Props extends Pick<ParametersOf<'regression'>, 'corpus' | 'show' | 'sentence'> {
    a: Version;
    b: Version;
    regression: number;
    summary: RegressionSummary;
  }

  const { a, b, corpus, show, sentence, regression, summary }: Props = $props();

  const { verdicts, kinds } = $derived(filtersOf(summary));
  const filter = $derived([...verdicts, ...kinds].find(({ value }) => value === show) ?? verdicts[0]);
  let selected: RegressionRow | undefined = $state.raw();

  function go(change: ParametersOf<'regression'>, replace = false): void {
    navigate({ view: 'regression', a: a.id, b: b.id, corpus, show, sentence, ...change }, { replace });
  }
</script>

<Coverage {regression} {summary} />
<Split label="Changes and parses" initial={36} room={560}>
  {#snippet first()}
    <DataTable
      table="regression"
      of={{ regression, ...filter.of }}
      columns={SENTENCE_COLUMNS}
      noun="sentence"
      empty="No sentence changed in this way."
      selection={sentence}
      keyOf={(row) => row.id}
      onselect={(row) => go({ sentence: row?.id }, true)}
      bind:selected
    >
      {#snippet filters()}
        <Segmented label="Show" options={verdicts} value={filter.value} onchange={(show) => go({ show })} />
        {#if kinds.length > 1}
          <select
            class="field"
            aria-label="Kind of change"
            bind:value={
              () => (kinds.includes(filter) ? filter.value : ''), (kind) => go({ show: kind || undefined })
            }
          >
            <option value="">Any change</option>
            {#each kinds as { value, label } (value)}<option {value}>{label}</option>{/each}
          </select>
        {/if}
      {/snippet}
    </DataTable>
  {/snippet}
  {#snippet second()}
    {#if selected}
      <VersionSentence {a} {b} row={selected} input={corpus === undefined ? 'text' : 'tokens'} />
    {:else}
      <div class="empty"><p>Select a sentence to see it under either version.</p></div>
    {/if}
  {/snippet}
</Split>
