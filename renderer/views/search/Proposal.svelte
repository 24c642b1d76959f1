<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { proposePattern } from '../../../core/query/propose.ts';
  import { fromBrackets } from '../../../core/tree/brackets.ts';
  import { unpackOriginal } from '../../../core/tree/original.ts';

  interface Props {
    tree: string;
    original?: string | null;
    /** The node that was clicked. */
    node: number | undefined;
    onpattern: (pattern: string) => void;
    ondismiss: () => void;
  }

  const { tree, original, node, onpattern, ondismiss }: Props = $props();
</script>

<div class="toolbar" aria-live="polite">
  {#if node === undefined}
    <span class="hint truncate">Click a node to search for others like it. A double click folds it.</span>
  {:else}
    {@const pattern = proposePattern(original ? unpackOriginal(original) : fromBrackets(tree), node)}
    <code class="spacer truncate" title={pattern}>{pattern}</code>
    <button class="button primary small" onclick={() => onpattern(pattern)}>Search for this</button>
    <button class="button quiet small icon" aria-label="Dismiss" onclick={ondismiss}><X size={14} /></button>
  {/if}
</div>

<style>
  .toolbar {
    min-height: 34px;
    border-top: 1px solid var(--border);
    border-bottom: 0;
  }
</style>
