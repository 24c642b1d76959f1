<script lang="ts">
  import type { Subcategory } from '../../../core/pcfg/beliefs.ts';
  import type { GrammarItem } from '../../../main/api/items.ts';
  import Split from '../../components/Split.svelte';
  import { formatPercent } from '../../numbers.ts';
  import { api } from '../../state/engine.ts';
  import { loader } from '../../state/loader.svelte.ts';
  import { navigate } from '../../state/route.svelte.ts';
  import DataTable from '../../table/DataTable.svelte';
  import { SUBCATEGORY_COLUMNS } from './model-content.ts';

  const { item, category }: { item: GrammarItem; category?: string } = $props();
  const KINDS = [
    { label: 'Tags', isTag: true },
    { label: 'Phrases', isTag: false },
  ];

  const grammar = $derived(item.id);
  const members = $derived(item.training?.grammars ?? 1);
  let member = $state(1);
  let selected: Subcategory | undefined = $state.raw();
  const all = loader(() =>
    api.table({ table: 'subcategories', of: { grammar, member }, offset: 0, limit: Number.MAX_SAFE_INTEGER }),
  );

  function categories(isTag: boolean): [string, Subcategory[]][] {
    const rows = all.value?.rows.filter((row) => row.isTag === isTag) ?? [];
    return [...Map.groupBy(rows, (row) => row.category)].sort(([a], [b]) => a.localeCompare(b));
  }

  function choose(next: string): void {
    navigate(
      { view: 'grammar', id: grammar, tab: 'subcategories', category: next || undefined },
      { replace: true },
    );
  }
</script>

<Split label="Subcategories and words" initial={72} sideBySide>
  {#snippet first()}
    <DataTable
      table="subcategories"
      of={{ grammar, member, category }}
      columns={SUBCATEGORY_COLUMNS}
      noun="row"
      empty="The grammar has no such category."
      selection={selected?.name}
      keyOf={(row) => row.name}
      onselect={(row) => (selected = row)}
    >
      {#snippet filters()}
        <select class="field" aria-label="Category" bind:value={() => category ?? '', choose}>
          <option value="">All categories</option>
          {#each KINDS as { label, isTag } (label)}
            <optgroup {label}>
              {#each categories(isTag) as [name, rows] (name)}
                <option value={name}>{name} ({rows.length})</option>
              {/each}
            </optgroup>
          {/each}
        </select>
        {#if members > 1}
          <select class="field" aria-label="Grammar of the product" bind:value={member}>
            {#each { length: members }, index (index)}
              <option value={index + 1}>Grammar {index + 1} of {members}</option>
            {/each}
          </select>
        {/if}
      {/snippet}
    </DataTable>
  {/snippet}
  {#snippet second()}
    {#if selected}
      {@const { name, words, isTag } = selected}
      <div class="toolbar">
        <h2>{name}</h2>
        <span class="hint truncate">{isTag ? 'Likeliest words' : 'Commonest short phrases'}</span>
      </div>
      <!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls by keyboard) -->
      <ol aria-label="Words of {name}" tabindex="0">
        {#each words as { word, probability }, index (index)}
          <li>
            <bdi class="words truncate" title={word}>{word}</bdi>
            <span class="number">{formatPercent(probability)}</span>
            <span class="bar" style:--share={probability}></span>
          </li>
        {/each}
      </ol>
    {/if}
  {/snippet}
</Split>

<style>
  ol {
    margin: 0;
    padding: var(--space-2) var(--space-3);
    overflow: auto;
    outline-offset: -2px;
  }
  li {
    display: grid;
    grid-template-columns: 1fr auto 25%;
    align-items: center;
    gap: var(--space-2);
    height: 28px;
  }
</style>
