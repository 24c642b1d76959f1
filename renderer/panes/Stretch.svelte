<script lang="ts">
  /** Stretches in a list often differ only in where they end, so the last word is never cut. */
  const { words }: { words: readonly string[] } = $props();
</script>

<span class="stretch" dir="auto">
  {#if words.length > 1}<span class="truncate">{words.slice(0, -1).join(' ')}</span>{/if}
  <span class="last truncate">{words.at(-1)}</span>
</span>

<style>
  .stretch {
    display: flex;
    min-width: 0;
    overflow: hidden;
    font-family: var(--font-words);
  }

  .last {
    flex: none;
    max-width: 100%;
  }

  .truncate + .last {
    margin-inline-start: 0.25em;
  }
</style>
