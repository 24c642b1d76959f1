<script lang="ts">
  import type { Span } from '../../core/tree/tree.ts';

  interface Props {
    tokens: readonly string[];
    marked: Span | undefined;
    onselect: (span: Span) => void;
  }

  const { tokens, marked, onselect }: Props = $props();

  let anchor = 0;
  let dragging = false;
  let cursor = $state(0);
  const buttons: HTMLElement[] = $state([]);

  function reach(at: number, extend: boolean): void {
    if (!extend || anchor >= tokens.length) anchor = at;
    cursor = at;
    onselect({ start: Math.min(anchor, at), end: Math.max(anchor, at) + 1 });
  }

  function onkeydown(event: KeyboardEvent, at: number): void {
    const step = { ArrowLeft: -1, ArrowRight: 1, ' ': 0 }[event.key];
    if (step === undefined || event.altKey) return;
    event.preventDefault();
    const next = Math.max(0, Math.min(tokens.length - 1, at + step));
    reach(next, event.shiftKey);
    buttons[next].focus();
  }
</script>

<svelte:window onpointerup={() => (dragging = false)} />

<div class="strip" role="group" aria-label="Words. Drag or use Shift to select some.">
  {#each tokens as token, at (at)}
    <button
      bind:this={buttons[at]}
      class="words"
      tabindex={at === Math.min(cursor, tokens.length - 1) ? 0 : -1}
      aria-pressed={marked !== undefined && marked.start <= at && at < marked.end}
      class:first={at === marked?.start}
      class:last={at + 1 === marked?.end}
      title="Word {at + 1}"
      onpointerdown={(event) => {
        dragging = true;
        reach(at, event.shiftKey);
      }}
      onpointerenter={() => dragging && reach(at, true)}
      onkeydown={(event) => onkeydown(event, at)}
    >
      {token}
    </button>
  {/each}
</div>

<style>
  .strip {
    display: flex;
    flex: none;
    flex-wrap: wrap;
    max-height: 88px;
    padding: 6px var(--space-2);
    overflow-y: auto;
    border-bottom: 1px solid var(--border);
    user-select: none;
  }

  button {
    padding: 1px 3px;
    outline-offset: -2px;
    cursor: text;
  }

  button:hover {
    background: var(--bg-hover);
  }

  button[aria-pressed='true'] {
    background: var(--accent-soft);
    box-shadow: inset 0 -2px var(--accent);
  }

  .first {
    border-top-left-radius: var(--radius-sm);
  }

  .last {
    border-top-right-radius: var(--radius-sm);
  }
</style>
