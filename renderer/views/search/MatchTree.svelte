<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { proposePattern } from '../../../core/query/propose.ts';
  import { fromBrackets } from '../../../core/tree/brackets.ts';
  import { unpackOriginal } from '../../../core/tree/original.ts';
  import type { Item } from '../../../main/api/items.ts';
  import type { ConcordanceLine } from '../../../main/api/search.ts';
  import Loaded from '../../components/Loaded.svelte';
  import { api } from '../../state/engine.ts';
  import { loader } from '../../state/loader.svelte.ts';
  import TreeView from '../../tree/TreeView.svelte';

  interface Props {
    item: Item;
    line: ConcordanceLine | undefined;
    onpattern: (pattern: string) => void;
  }

  const { item, line, onpattern }: Props = $props();

  const shown = loader(() => {
    const asked = line;
    return (
      asked && api.searchedTree({ item: item.id, id: asked.id }).then((found) => ({ ...asked, ...found }))
    );
  });
  let proposal: string | undefined = $derived.by(() => void shown.value);
</script>

<Loaded from={shown}>
  {#snippet children({ tree, original, marked, id, document })}
    <TreeView
      {tree}
      {original}
      {marked}
      title="Sentence {id}, {document}"
      name="{item.name}-{id}"
      onnode={(node) =>
        (proposal = proposePattern(original ? unpackOriginal(original) : fromBrackets(tree), node))}
    />
    <div class="toolbar" aria-live="polite">
      {#if proposal === undefined}
        <span class="hint">Click a node for the pattern that finds others like it.</span>
      {:else}
        <code class="spacer truncate" title={proposal}>{proposal}</code>
        <button class="button primary small" onclick={() => onpattern(proposal!)}>Search for this</button>
        <button class="button quiet small icon" aria-label="Dismiss" onclick={() => (proposal = undefined)}>
          <X size={14} />
        </button>
      {/if}
    </div>
  {/snippet}
</Loaded>

<style>
  .toolbar {
    min-height: 34px;
    padding-left: var(--space-4);
    border-top: 1px solid var(--border);
    border-bottom: 0;
  }
  code {
    font-variant-ligatures: none;
  }
</style>
