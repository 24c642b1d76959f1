<script lang="ts">
  import type { Snippet } from 'svelte';

  const { title, detail, children }: { title: string; detail?: Snippet; children?: Snippet } = $props();
</script>

<header>
  <div class="names">
    <h1 class="truncate">{title}</h1>
    {#if detail}<p class="hint truncate">{@render detail()}</p>{/if}
  </div>
  {@render children?.()}
</header>

<style>
  header {
    display: flex;
    flex: none;
    align-items: center;
    gap: var(--space-2);
    height: 56px;
    padding: 0 var(--space-3) 0 var(--space-4);
    border-bottom: 1px solid var(--border);
  }
  .names {
    flex: 1;
    min-width: 80px;
  }
  /* Room for the focus ring of a link. */
  p {
    margin: 0 -3px;
    padding: 0 3px;
  }
</style>
