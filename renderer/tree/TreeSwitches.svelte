<script lang="ts">
  import SlidersHorizontal from '@lucide/svelte/icons/sliders-horizontal';
  import { labelsWithoutRule } from '../../core/tree/heads.ts';
  import { stripTree } from '../../core/tree/strip.ts';
  import type { Tree } from '../../core/tree/tree.ts';
  import HeadTableDialog from './HeadTableDialog.svelte';
  import { treeSettings } from './settings.svelte.ts';

  interface Props {
    /** Those whose heads come from the head table. */
    trees: readonly Tree[];
    hasPosteriors: boolean;
    hasCrossing?: boolean;
    /** What its words have, if anything. */
    wordNotes?: 'Lemmas' | 'Morphology';
  }

  let { trees, hasPosteriors, hasCrossing = false, wordNotes }: Props = $props();

  const { heads, arcs, posteriors, resolved, notes } = $derived(treeSettings.switches);
  const usesTable = $derived((heads || arcs) && trees.length > 0);
  let editing = $state(false);

  const stripped = $derived(trees.flatMap((tree) => stripTree(tree) ?? []));
  const notice = $derived.by(() => {
    if (!usesTable) return '';
    if (!treeSettings.savedHeadTable) return 'The saved head table has an error';
    const labels = [...new Set(stripped.flatMap((tree) => labelsWithoutRule(tree, treeSettings.headTable)))];
    return labels.length > 0 ? `No head rule for ${labels.join(', ')}` : '';
  });
</script>

<div class="switches">
  <div class="segmented" role="group" aria-label="Labels">
    <button aria-pressed={!heads} title="Labels alone" onclick={() => treeSettings.set({ heads: false })}>
      Plain
    </button>
    <button
      aria-pressed={heads}
      title="Each phrase with its head word, and the path to it in bold"
      onclick={() => treeSettings.set({ heads: true })}
    >
      Heads
    </button>
  </div>
  <button
    class="button quiet small"
    aria-pressed={arcs}
    title="Dependency arcs: an arrow from each word to those that depend on it"
    onclick={() => treeSettings.set({ arcs: !arcs })}
  >
    Arcs
  </button>
  {#if hasCrossing}
    <button
      class="button quiet small"
      aria-pressed={resolved}
      title="Without crossing branches, as grammars are trained on it"
      onclick={() => treeSettings.set({ resolved: !resolved })}
    >
      Resolved
    </button>
  {/if}
  {#if wordNotes}
    <button
      class="button quiet small"
      aria-pressed={notes}
      title="Lemmas and morphology under the words"
      onclick={() => treeSettings.set({ notes: !notes })}
    >
      {wordNotes}
    </button>
  {/if}
  {#if hasPosteriors}
    <button
      class="button quiet small"
      aria-pressed={posteriors}
      title="How likely each label is over its words, counting every parse of the sentence"
      onclick={() => treeSettings.set({ posteriors: !posteriors })}
    >
      Probabilities
    </button>
  {/if}
  {#if usesTable}
    <button
      class="button quiet small icon"
      aria-label="Head table"
      title="Edit the head table"
      onclick={() => (editing = true)}
    >
      <SlidersHorizontal size={14} />
    </button>
  {/if}
  {#if notice}<span class="hint truncate" title={notice}>{notice}</span>{/if}
</div>

<HeadTableDialog bind:open={editing} trees={stripped} />

<style>
  .switches {
    display: flex;
    align-items: center;
    gap: var(--space-1);
  }

  .hint {
    max-width: 28cqw;
  }
</style>
