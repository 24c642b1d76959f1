<script lang="ts">
  import type { Snippet } from 'svelte';

  const { children }: { children: Snippet } = $props();
</script>

<div class="pair">{@render children()}</div>

<style>
  .pair {
    display: flex;
    flex: 1;
    gap: 1px;
    min-width: 0;
    min-height: 0;
    background: var(--border);
  }

  .pair > :global(*) {
    background: var(--bg);
  }
</style>
