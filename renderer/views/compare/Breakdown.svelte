<script lang="ts">
  import { DEFAULT_RESAMPLING, SAMPLE_RANGE } from '../../../core/evaluation/bootstrap.ts';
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

  /** A field keeps its last good value. */
  function valid(field: HTMLInputElement, last: number): number {
    if (!field.reportValidity()) field.value = String(last);
    return field.valueAsNumber;
  }
</script>

<Loaded from={standing}>
  {#snippet children(scored)}
    {#if tested}
      <p class="verdict" role="status" aria-busy={verdict.loading}>
        {verdict.value ?? verdict.error ?? 'Resampling…'}
      </p>
    {:else if scored.against === 'a'}
      <p class="verdict hint">There are no gold trees, so B is scored with A as the standard.</p>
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
        >
          {#snippet filters()}
            <label class="setting hint">
              Bootstrap samples
              <input
                class="field"
                type="number"
                required
                min={SAMPLE_RANGE[0]}
                max={SAMPLE_RANGE[1]}
                value={samples}
                onchange={({ currentTarget }) => (samples = valid(currentTarget, samples))}
              />
            </label>
            <label class="setting hint">
              Seed
              <input
                class="field"
                type="number"
                required
                min="0"
                max={2 ** 32 - 1}
                value={seed}
                onchange={({ currentTarget }) => (seed = valid(currentTarget, seed))}
              />
            </label>
          {/snippet}
        </DataTable>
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
  .verdict {
    margin: 0;
    padding: var(--space-2) var(--space-4);
    border-bottom: 1px solid var(--border);
  }
  .setting {
    display: flex;
    flex: none;
    gap: var(--space-2);
    align-items: center;
    margin-left: var(--space-2);
  }
  .setting input {
    width: 84px;
  }
</style>
