<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import Redo from '@lucide/svelte/icons/redo-2';
  import Undo from '@lucide/svelte/icons/undo-2';
  import X from '@lucide/svelte/icons/x';
  import { type Decision, keyOf } from '../../core/choice/discriminant.ts';
  import { wordsOver } from '../../core/choice/wording.ts';
  import type { Narrowed } from '../../main/api/choosing.ts';
  import Raised from '../components/Raised.svelte';
  import { formatCount } from '../numbers.ts';

  interface Props {
    left: Narrowed;
    decisions: readonly Decision[];
    onchange: (decisions: readonly Decision[]) => void;
    /** Each is absent when there is nothing for it to do. */
    undo: (() => void) | undefined;
    redo: (() => void) | undefined;
  }

  const { left, decisions, onchange, undo, redo }: Props = $props();
</script>

<div class="toolbar">
  <p class="count" role="status" title={left.count}>
    {#if left.countIsLowerBound}<span class="muted">at least</span>{/if}
    <strong class="number" class:none={left.count === '0'} class:one={left.count === '1'}>
      <Raised text={formatCount(left.count)} />
    </strong>
    <span class="muted">
      {#if left.count !== left.total}of <Raised text={formatCount(left.total)} />{/if}
      {left.total === '1' ? 'parse' : 'parses'}
    </span>
  </p>
  {#if left.pruned}
    <span class="badge" title="This model searches a pruned forest. Only the parses in it are counted.">
      pruned
    </span>
  {/if}
  <div class="decisions" role="group" aria-label="Decisions">
    {#each decisions as decision (`${decision.accept} ${keyOf(decision)}`)}
      {@const words = wordsOver(left.tokens, decision)}
      {@const name = decision.name || 'bracket'}
      <button
        class={['badge', decision.accept ? 'accent' : 'danger']}
        aria-label="Take back: {decision.accept ? 'accepted' : 'rejected'} {name} over {words}"
        title="Take back: {name} over “{words}”"
        onclick={() => onchange(decisions.filter((each) => each !== decision))}
      >
        {#if decision.accept}<Check size={12} />{:else}<X size={12} />{/if}
        <span class="truncate"><b>{name}</b> {words}</span>
      </button>
    {:else}
      {#if left.best && left.count !== '1'}
        <span class="hint truncate">Answer a question, pick a node of the tree, or drag over words.</span>
      {/if}
    {/each}
  </div>
  <button
    class="button quiet small icon"
    aria-label="Undo"
    title="Undo (Ctrl+Z)"
    disabled={!undo}
    onclick={undo}
  >
    <Undo size={14} />
  </button>
  <button
    class="button quiet small icon"
    aria-label="Redo"
    title="Redo (Ctrl+Shift+Z)"
    disabled={!redo}
    onclick={redo}
  >
    <Redo size={14} />
  </button>
  <button class="button quiet small" disabled={decisions.length === 0} onclick={() => onchange([])}>
    Start over
  </button>
</div>

<style>
  .count {
    flex: none;
  }

  strong {
    font-size: var(--text-xl);
    font-weight: 600;
  }

  .one {
    color: var(--accent);
  }

  .none {
    color: var(--danger);
  }

  .decisions {
    display: flex;
    flex: 1;
    flex-wrap: wrap;
    gap: var(--space-1);
    min-width: 0;
    max-height: 52px;
    padding: var(--space-1) var(--space-2);
    overflow-y: auto;
  }

  .decisions button {
    max-width: 200px;
    line-height: 20px;
  }

  .decisions button:hover {
    text-decoration: line-through;
  }
</style>
