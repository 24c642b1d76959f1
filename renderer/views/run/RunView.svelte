<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import type { ParseStatus } from '../../../core/grammar/parser.ts';
  import type { RunItem } from '../../../main/api/items.ts';
  import { scoreFigures } from '../../components/figure.ts';
  import Figures from '../../components/Figures.svelte';
  import FilterChip from '../../components/FilterChip.svelte';
  import ItemLink from '../../components/ItemLink.svelte';
  import Loaded from '../../components/Loaded.svelte';
  import Menu from '../../components/Menu.svelte';
  import Segmented from '../../components/Segmented.svelte';
  import Split from '../../components/Split.svelte';
  import ViewHeader from '../../components/ViewHeader.svelte';
  import ImportedNotice from '../../items/ImportedNotice.svelte';
  import ItemMenu from '../../items/ItemMenu.svelte';
  import ChartGrid from '../../plot/ChartGrid.svelte';
  import { api } from '../../state/engine.ts';
  import { loader } from '../../state/loader.svelte.ts';
  import { navigate } from '../../state/route.svelte.ts';
  import { workspace } from '../../state/workspace.svelte.ts';
  import DataTable from '../../table/DataTable.svelte';
  import { counted, decimal, describeSeconds } from '../../wording.ts';
  import { partnersOf } from '../compare/pairs.ts';
  import type { ParametersOf, Route } from '../views.ts';
  import { describeOptions, resultColumns, runCharts, STATUS_NAMES } from './run-content.ts';
  import RunSentence from './RunSentence.svelte';

  type Place = Omit<ParametersOf<'run'>, 'id'>;
  const { item, tab, sentence, length, status }: Place & { item: RunItem } = $props();
  const TABS: { value: Place['tab']; label: string }[] = [
    { value: undefined, label: 'Sentences' },
    { value: 'plots', label: 'Plots' },
  ];

  const id = $derived(item.id);
  const selected = $derived(sentence);
  const summary = loader(() => api.runSummary({ run: id }));
  const comparisons = $derived(
    partnersOf(item, workspace.items).map((other) => ({
      label: other.kind === 'corpus' ? 'With the gold trees' : `With ${other.name}`,
      action: () => navigate({ view: 'compare', a: other.id, b: id }),
    })),
  );
  const statuses = $derived(
    (Object.entries(summary.value?.statuses ?? {}) as [ParseStatus, number][])
      .filter(([, count]) => count > 0)
      .map(([value, count]) => ({ value, label: `${STATUS_NAMES[value]} (${decimal(count)})` })),
  );

  const casesOf = $derived.by(() => {
    const gold = item.corpus;
    return gold === null
      ? undefined
      : (row: string): Route => ({ view: 'compare', a: gold, b: id, by: 'measure', row });
  });

  function go(change: Place, replace = false): void {
    navigate({ view: 'run', id, tab, sentence, length, status, ...change }, { replace });
  }
</script>

<ViewHeader title={item.name}>
  {#snippet detail()}
    <ItemLink id={item.corpus} name={item.corpusName ?? 'Sentences'} />
    {#if item.options.imported}
      imported from {item.grammarName} ·
      {decimal(item.parsed)} of {counted(item.sentences, 'sentence')} parsed
    {:else}
      parsed with <ItemLink id={item.grammar} name={item.grammarName} />
      {describeOptions(item.options)} ·
      {decimal(item.parsed)} of {counted(item.sentences, 'sentence')} in {describeSeconds(item.seconds)}
    {/if}
  {/snippet}
  <Segmented label="Show" options={TABS} value={tab} onchange={(tab) => go({ tab })} />
  <button class="button" onclick={() => navigate({ view: 'search', in: id })}>Search trees</button>
  {#if !item.options.imported}
    <button class="button" onclick={() => navigate({ view: 'annotate', run: id })}>Annotate</button>
  {/if}
  {#if comparisons.length > 0}<Menu label="Compare" items={comparisons}>
      Compare<ChevronDown size={14} />
    </Menu>{/if}
  <ItemMenu {item} />
</ViewHeader>
<ImportedNotice {item} />

{#if item.hasGold}
  <section class="toolbar scores" aria-label="Scores">
    {#if summary.value?.scores}
      <Figures figures={scoreFigures(summary.value.scores, casesOf)} />
    {:else if summary.error !== null}
      <p class="error" role="alert">
        {summary.error} <button class="link" onclick={summary.retry}>Try again</button>
      </p>
    {/if}
  </section>
{/if}

{#if tab === 'plots'}
  <Loaded from={summary}>
    {#snippet children({ byLength })}<ChartGrid charts={runCharts(id, byLength, item.refined)} />{/snippet}
  </Loaded>
{:else}
  <Split label="Results and parses" initial={36} room={540}>
    {#snippet first()}
      <DataTable
        table="results"
        of={{ run: id, length, status }}
        columns={resultColumns(item)}
        noun="sentence"
        empty="The run has no such sentence."
        startAt={(sentence ?? 1) - 1}
        selection={sentence}
        keyOf={(row) => row.id}
        onselect={(row) => go({ sentence: row?.id }, true)}
      >
        {#snippet filters()}
          {#if statuses.length > 1 || status}
            <Segmented
              label="Outcome"
              options={[{ value: undefined, label: 'All' }, ...statuses]}
              value={status}
              onchange={(status) => go({ status })}
            />
          {/if}
          {#if length !== undefined}<FilterChip
              label={counted(length, 'token')}
              onclear={() => go({ length: undefined })}
            />{/if}
        {/snippet}
      </DataTable>
    {/snippet}
    {#snippet second()}<RunSentence {item} sentence={selected} />{/snippet}
  </Split>
{/if}

<style>
  .scores {
    min-height: 52px;
  }
</style>
