<script lang="ts">
  import type { SvelteSet } from 'svelte/reactivity';
  import type { DocumentSize } from '../../../main/api/search.ts';
  import { counted, decimal } from '../../wording.ts';

  const { documents, chosen }: { documents: readonly DocumentSize[]; chosen: SvelteSet<string> } = $props();
  const MOST_LISTED = 300;

  let filter = $state('');
  const found = $derived(
    documents.filter(({ document }) => document.toLowerCase().includes(filter.trim().toLowerCase())),
  );
  const all = $derived(found.length > 0 && found.every(({ document }) => chosen.has(document)));
  const sentences = $derived(
    documents.reduce((sum, each) => sum + (chosen.has(each.document) ? each.sentences : 0), 0),
  );

  function choose(some: readonly DocumentSize[], wanted: boolean): void {
    for (const { document } of some) chosen[wanted ? 'add' : 'delete'](document);
  }
</script>

<div class="top">
  <input
    class="field spacer"
    type="search"
    placeholder="Filter by name"
    aria-label="Filter documents"
    bind:value={filter}
    onkeydown={(event) => event.key === 'Enter' && event.preventDefault()}
  />
  <button type="button" class="button" disabled={found.length === 0} onclick={() => choose(found, !all)}>
    {all ? 'Deselect' : 'Select'}
    {filter ? 'these' : 'all'}
    {decimal(found.length)}
  </button>
</div>
<div class="list card" role="group" aria-label="Documents">
  {#each found.slice(0, MOST_LISTED) as each (each.document)}
    <label class="check">
      <input type="checkbox" bind:checked={() => chosen.has(each.document), (on) => choose([each], on)} />
      <span class="spacer truncate">{each.document}</span>
      <span class="hint number">{decimal(each.sentences)}</span>
    </label>
  {:else}
    <p class="hint">No document has this in its name.</p>
  {/each}
  {#if found.length > MOST_LISTED}
    <p class="hint">And {decimal(found.length - MOST_LISTED)} more: filter to see them.</p>
  {/if}
</div>
<p class="hint" role="status">{counted(chosen.size, 'document')}, {counted(sentences, 'sentence')}</p>

<style>
  .top {
    display: flex;
    gap: var(--space-2);
  }
  .list {
    height: 150px;
    padding: var(--space-2) var(--space-3);
    overflow: auto;
  }
  .list label {
    display: flex;
    height: 24px;
  }
</style>
