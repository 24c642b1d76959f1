<script lang="ts">
  import type { ComparisonSummary } from '../../../main/api/api.ts';
  import type { Item } from '../../../main/api/items.ts';
  import Loaded from '../../components/Loaded.svelte';
  import Segmented from '../../components/Segmented.svelte';
  import Split from '../../components/Split.svelte';
  import { hasFeatures } from '../../items/grammar-kinds.ts';
  import { api } from '../../state/engine.ts';
  import { loader } from '../../state/loader.svelte.ts';
  import { navigate } from '../../state/route.svelte.ts';
  import { workspace } from '../../state/workspace.svelte.ts';
  import DataTable from '../../table/DataTable.svelte';
  import TreePair from '../../tree/TreePair.svelte';
  import ReadingPair from '../parse/ReadingPair.svelte';
  import { isReading } from '../parse/readings.ts';
  import { isTypedParse } from '../parse/typed-readings.ts';
  import TypedPair from '../parse/TypedPair.svelte';
  import { comparisonColumns, hasThirdSide } from './compare-content.ts';
  import { explainer } from './pairs.ts';
  import ScoreTable from './ScoreTable.svelte';

  const { a, b, summary, sentence }: { a: Item; b: Item; summary: ComparisonSummary; sentence?: number } =
    $props();

  // Gold takes the place of the side that is left out, so that A and B keep their sides and colours.
  const PAIRINGS = [
    { value: undefined, label: 'A and B' },
    { value: 'b', label: 'A and gold' },
    { value: 'a', label: 'Gold and B' },
  ] as const;

  let goldFor: 'a' | 'b' | undefined = $state();
  let differingOnly = $state(true);
  const behind = $derived(explainer(goldFor === 'a' ? undefined : a, goldFor === 'b' ? undefined : b));
  // Without probabilities, no rule decides between two trees, and with features a tree does not tell its rules.
  const weighted = $derived(
    workspace.grammars.some((item) => item.id === behind.grammar && item.weighted && !hasFeatures(item)),
  );

  const idA = $derived(a.id);
  const idB = $derived(b.id);
  const selected = $derived(sentence);
  const trees = loader(() =>
    selected === undefined ? undefined : api.comparisonTrees({ a: idA, b: idB, id: selected }),
  );
  const titleOf = (item: Item): string =>
    item.kind === 'corpus' && a.kind !== b.kind ? `${item.name} (gold)` : item.name;
</script>

<div class="scores"><ScoreTable {a} {b} {summary} /></div>
<Split label="Differences and trees" initial={36} room={500}>
  {#snippet first()}
    <DataTable
      table="comparison"
      of={{ a: idA, b: idB, differingOnly }}
      columns={comparisonColumns(hasThirdSide(a, b))}
      noun="sentence"
      empty="The two sides agree on every tree."
      initialSort={{ column: 'differences', descending: true }}
      selection={sentence}
      keyOf={(row) => row.id}
      onselect={(row) => navigate({ view: 'compare', a: idA, b: idB, sentence: row?.id }, { replace: true })}
    >
      {#snippet filters()}
        <label class="check hint">
          <input type="checkbox" bind:checked={differingOnly} />Only those that differ
        </label>
        {#if hasThirdSide(a, b)}
          <Segmented
            label="Trees to show"
            options={PAIRINGS}
            value={goldFor}
            onchange={(side) => (goldFor = side)}
          />
        {/if}
      {/snippet}
    </DataTable>
  {/snippet}
  {#snippet second()}
    <Loaded from={trees} idle="Select a sentence to see its trees side by side.">
      {#snippet children(pair)}
        {@const { parseA, parseB } = pair}
        {#if !goldFor && parseA && parseB && isTypedParse(parseA) && isTypedParse(parseB)}
          <TypedPair a={parseA} b={parseB} titleA={a.name} titleB={b.name} />
        {:else if !goldFor && parseA && parseB && isReading(parseA) && isReading(parseB)}
          <ReadingPair a={parseA} b={parseB} titleA={a.name} titleB={b.name} />
        {:else}
          <TreePair
            a={goldFor === 'a' ? pair.gold : pair.a}
            b={goldFor === 'b' ? pair.gold : pair.b}
            titleA={goldFor === 'a' ? 'Gold' : titleOf(a)}
            titleB={goldFor === 'b' ? 'Gold' : titleOf(b)}
            {...weighted ? behind : {}}
          />
        {/if}
      {/snippet}
    </Loaded>
  {/snippet}
</Split>

<style>
  .scores {
    padding: 6px var(--space-4);
    border-bottom: 1px solid var(--border);
  }
  .check {
    flex: none;
    margin: 0 var(--space-2);
  }
</style>
