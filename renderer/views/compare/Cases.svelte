<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Item } from '../../../main/api/items.ts';
  import type { Standing } from '../../../main/api/scoring.ts';
  import type { Row } from '../../../main/api/tables.ts';
  import Loaded from '../../components/Loaded.svelte';
  import Segmented from '../../components/Segmented.svelte';
  import Split from '../../components/Split.svelte';
  import { api } from '../../state/engine.ts';
  import { loader } from '../../state/loader.svelte.ts';
  import DataTable from '../../table/DataTable.svelte';
  import TreeView from '../../tree/TreeView.svelte';
  import { caseColumns, isWide, leadingNode, spanOf, type Tab } from './breakdown-content.ts';

  interface Props {
    a: Item;
    b: Item;
    by: Tab;
    /** The row that is open in the table. */
    group: string | undefined;
    standing: Standing;
    /** The table. */
    children: Snippet;
  }

  const { a, b, by, group, standing, children: table }: Props = $props();

  const SIDES = [
    { value: undefined, label: 'Both' },
    { value: 'A', label: 'A' },
    { value: 'B', label: 'B' },
  ] as const;

  let side: 'A' | 'B' | undefined = $state();
  let picked: Row<'cases'> | undefined = $state.raw();
  const chosen = $derived(picked?.group === group && (!side || picked?.side === side) ? picked : undefined);
  const idA = $derived(a.id);
  const idB = $derived(b.id);

  // The standard takes the place of the other side, so that A and B keep their sides and colours.
  const shown = loader(() => {
    const found = chosen;
    return (
      found &&
      api.comparisonTrees({ a: idA, b: idB, id: found.id }).then((trees) => {
        const own = { a: { tree: trees.a, title: a.name }, b: { tree: trees.b, title: b.name } };
        const standard = standing.against === 'gold' ? { tree: trees.gold, title: 'Gold' } : own.a;
        return { pair: found.side === 'A' ? [own.a, standard] : [standard, own.b], highlight: spanOf(found) };
      })
    );
  });
</script>

{#snippet list()}
  {#if group === undefined}
    <div class="empty"><p>Select a row to see its sentences.</p></div>
  {:else}
    {#key group}
      <DataTable
        table="cases"
        of={{ a: idA, b: idB, by, group, side }}
        columns={caseColumns(standing, by)}
        noun="case"
        empty="No sentence has this fault."
        initialSort={by === 'error' || by === 'tag' ? undefined : { column: 'wrong', descending: true }}
        selection={chosen?.place}
        keyOf={({ place }) => place}
        onselect={(row) => (picked = row)}
      >
        {#snippet filters()}
          {#if standing.sides.length > 1}
            <Segmented label="Cases of" options={SIDES} value={side} onchange={(value) => (side = value)} />
          {/if}
        {/snippet}
      </DataTable>
    {/key}
  {/if}
{/snippet}

{#snippet trees()}
  <Loaded from={shown} idle="Select a case to see it marked in the trees.">
    {#snippet children({ pair, highlight })}
      <div class="pair">
        {#each pair as { tree, title }, at (at)}
          {#if tree === null}
            <div class="empty"><p>{title} has no tree for this sentence.</p></div>
          {:else}
            <TreeView
              {tree}
              against={pair[1 - at].tree ?? undefined}
              {title}
              name={title}
              side={at === 0 ? 'a' : 'b'}
              {highlight}
              marked={leadingNode(tree, highlight)}
            />
          {/if}
        {/each}
      </div>
    {/snippet}
  </Loaded>
{/snippet}

{#if isWide(standing, by)}
  <Split label="Scores and cases" initial={44} first={table}>
    {#snippet second()}<Split
        label="Cases and trees"
        initial={46}
        sideBySide
        first={list}
        second={trees}
      />{/snippet}
  </Split>
{:else}
  <Split label="Breakdown and trees" initial={50} second={trees}>
    {#snippet first()}<Split
        label="Breakdown and cases"
        initial={55}
        sideBySide
        first={table}
        second={list}
      />{/snippet}
  </Split>
{/if}

<style>
  .pair {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) / repeat(2, minmax(0, 1fr));
    min-height: 0;
  }
  .pair > :global(:first-child) {
    border-right: 1px solid var(--border);
  }
</style>
