<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import Copy from '@lucide/svelte/icons/copy';
  import type { Structure } from '../../../core/features/structure.ts';
  import { termText } from '../../../core/features/terms.ts';
  import { valueText } from '../../structure/value-text.ts';

  let { sem, category }: { sem: Structure | null; category: string } = $props();

  let copied: Structure | null = $state.raw(null);

  function copy(term: Structure): void {
    navigator.clipboard.writeText(termText(term)).then(
      () => (copied = term),
      () => (copied = null),
    );
  }
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls by keyboard) -->
<section aria-label="Semantics" tabindex="0">
  <span class="caption">SEM of {category}</span>
  {#if sem}
    <p class="words">{valueText(sem)}</p>
    <button
      class="button quiet small icon"
      aria-label="Copy SEM"
      title="Copy it in NLTK’s notation"
      onclick={() => copy(sem)}
    >
      {#if copied === sem}<Check size={14} />{:else}<Copy size={14} />{/if}
    </button>
  {:else}
    <p class="muted">None</p>
  {/if}
</section>

<style>
  section {
    display: flex;
    flex: none;
    align-items: baseline;
    gap: var(--space-3);
    max-height: 25%;
    padding: var(--space-2) var(--space-2) var(--space-2) var(--space-4);
    overflow-y: auto;
    border-top: 1px solid var(--border);
    outline-offset: -2px;
    background: var(--bg-subtle);
  }

  p {
    flex: 1;
    line-height: 24px;
    overflow-wrap: anywhere;
  }

  .words {
    font-size: 16px;
  }

  button {
    align-self: start;
  }
</style>
