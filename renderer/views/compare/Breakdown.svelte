<script lang="ts">
  import { DEFAULT_RESAMPLING } from '../../../core/evaluation/bootstrap.ts';
  import type { Item } from '../../../main/api/items.ts';
  import Loaded from '../../components/Loaded.svelte';
  import { api } from '../../state/engine.ts';
  import { loader } from '../../state/loader.svelte.ts';
  import { navigate } from '../../state/route.svelte.ts';
  import DataTable from '../../table/DataTable.svelte';
  import {
    confusionColumns,
    errorColumns,
    estimateColumns,
    groupColumns,
    type Tab,
  } from './breakdown-content.ts';
  import Cases from './Cases.svelte';
  import Resampling from './Resampling.svelte';

  const { a, b, by, row }: { a: Item; b: Item; by: Tab; row?: string } = $props();

  let { samples, seed } = $state(DEFAULT_RESAMPLING);
  const idA = $derived(a.id);
  const idB = $derived(b.id);
  const tested = $derived(by === 'measure');
  const of = $derived({ a: idA, b: idB });
  const standing = loader(() => api.comparisonStanding(of));
  const verdict = loader(() => (tested ? api.comparisonVerdict({ ...of, samples, seed }) : undefined));

  const open = (row: string | undefined): void =>
    navigate({ view: 'compare', ...of, by, row }, { replace: true });
  const grouped = $derived({
    selection: row,
    keyOf: ({ group }: { group: string }) => group,
    onselect: (chosen: { group: string } | undefined) => open(chosen?.group),
    empty: 'The two sides have no sentence in common.',
  });
</script>

<Loaded from={standing}>
  {#snippet children(scored)}
    {#if tested}
      <div class="toolbar">
        <p class="spacer" role="status" aria-busy={verdict.loading}>
          {verdict.value ?? verdict.error ?? 'Resampling…'}
        </p>
        <Resampling bind:samples bind:seed />
      </div>
    {:else if scored.against === 'a'}
      <div class="toolbar">
        <p class="hint">There are no gold trees, so B is scored with A as the standard.</p>
      </div>
    {/if}
    <Cases {a} {b} {by} group={row} standing={scored}>
      {#if by === 'measure'}
        <DataTable
          table="estimates"
          of={{ ...of, samples, seed }}
          columns={estimateColumns(scored)}
          noun="measure"
          empty={grouped.empty}
          selection={row}
          keyOf={({ measure }) => measure}
          onselect={(chosen) => open(chosen?.measure)}
        />
      {:else if by === 'error'}
        <DataTable table="errorClasses" {of} columns={errorColumns(scored)} noun="error type" {...grouped} />
      {:else if by === 'tag'}
        <DataTable
          table="confusions"
          {of}
          columns={confusionColumns(scored)}
          noun="confusion"
          {...grouped}
          empty="Every tag matches."
        />
      {:else}
        <DataTable
          table="breakdown"
          of={{ ...of, by }}
          columns={groupColumns(scored, by)}
          noun={by}
          {...grouped}
        />
      {/if}
    </Cases>
  {/snippet}
</Loaded>

<style>
  p {
    padding-block: 6px;
  }
</style>
