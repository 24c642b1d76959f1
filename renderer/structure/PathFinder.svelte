<script lang="ts">
  import type { Structure } from '../../core/features/structure.ts';
  import { findPaths } from './find.ts';

  interface Props {
    structure: Structure;
    /** Gets the place that is found, or nothing. */
    onfind: (path: readonly string[] | undefined) => void;
    lists: boolean;
  }

  let { structure, onfind, lists = $bindable() }: Props = $props();

  let query = $state('');
  const paths = $derived(findPaths(structure, query));
  let at = $derived.by(() => {
    void paths;
    return 0;
  });
  const path = $derived(paths.at(at));

  $effect(() => {
    onfind(path);
    return () => onfind(undefined);
  });

  function step(by: number): void {
    if (paths.length > 0) at = (at + by + paths.length) % paths.length;
  }
</script>

<div class="finder">
  <input
    class="field"
    type="search"
    aria-label="Find a path or a type"
    placeholder="Find a path or a type"
    title="Such as CAT.HEAD or noun. Enter goes to the next place, and Shift+Enter back."
    autocomplete="off"
    spellcheck="false"
    bind:value={query}
    onkeydown={({ key, shiftKey }) => key === 'Enter' && step(shiftKey ? -1 : 1)}
  />
  <span class="hint number" role="status">
    {#if path}{at + 1} of {paths.length}{:else if query.trim()}Not found{/if}
  </span>
  <label class="check hint" title="Write lists as ⟨ … ⟩, and not with FIRST and REST">
    <input type="checkbox" bind:checked={lists} />Lists
  </label>
  {#if path}<p class="hint">{path.join('.\u200b') || 'The root'}</p>{/if}
</div>

<style>
  .finder {
    --control-height: 24px;
    display: grid;
    flex: none;
    grid-template-columns: minmax(0, 220px) 1fr auto;
    align-items: center;
    gap: 2px var(--space-2);
    padding: var(--space-1) var(--space-3) var(--space-1) var(--space-4);
    border-bottom: 1px solid var(--border);
  }

  .field {
    min-width: 0;
    font-size: var(--text-sm);
  }

  span {
    white-space: nowrap;
  }

  p {
    grid-column: 1 / -1;
  }
</style>
