<script lang="ts" module>
  const shares: Partial<Record<string, number>> = $state({});
</script>

<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    /** Names the divider, which stays where it was put while the window is open. */
    label: string;
    /** The first pane's share, in percent. */
    initial: number;
    /** Pixels of height that the second pane takes, where it can, until the divider is moved. */
    room?: number;
    sideBySide?: boolean;
    first: Snippet;
    /** Without it, the first pane has all the room. */
    second: Snippet | undefined;
  }

  const { label, initial, room, sideBySide = false, first, second }: Props = $props();
  /** A table's toolbar, heading and three rows. */
  const LEAST_FIRST = 152;

  let fullHeight = $state(0);
  const opening = $derived(
    room && fullHeight
      ? Math.min(initial, (100 * Math.max(LEAST_FIRST, fullHeight - room)) / fullHeight)
      : initial,
  );
  const share = $derived(shares[label] ?? opening);
  let box: HTMLElement;

  function resize(to: number): void {
    shares[label] = Math.max(12, Math.min(85, to));
  }

  function drag(event: PointerEvent & { currentTarget: Element }): void {
    if (!event.currentTarget.hasPointerCapture(event.pointerId)) return;
    const { left, top, width, height } = box.getBoundingClientRect();
    resize(100 * (sideBySide ? (event.clientX - left) / width : (event.clientY - top) / height));
  }

  function nudge(event: KeyboardEvent): void {
    if (!event.key.startsWith('Arrow')) return;
    event.preventDefault();
    resize(share + (event.key === 'ArrowUp' || event.key === 'ArrowLeft' ? -4 : 4));
  }
</script>

<div class="split" class:sideBySide bind:this={box} bind:clientHeight={fullHeight}>
  <div class="pane" style:flex="0 0 {second ? share : 100}%">{@render first()}</div>
  {#if second}
    <!-- A separator that takes focus is a widget in WAI-ARIA's window splitter pattern. -->
    <!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions -->
    <div
      class="divider"
      role="separator"
      tabindex="0"
      aria-label={label}
      aria-orientation={sideBySide ? 'vertical' : 'horizontal'}
      aria-valuenow={Math.round(share)}
      onpointerdown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
      onpointermove={drag}
      onkeydown={nudge}
      ondblclick={() => (shares[label] = undefined)}
    ></div>
    <div class="pane">{@render second()}</div>
  {/if}
</div>

<style>
  .split,
  .pane {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-width: 0;
    min-height: 0;
  }
  .pane {
    overflow: hidden;
  }
  .sideBySide {
    flex-direction: row;
  }
  .divider {
    position: relative;
    z-index: 2;
    flex: 0 0 1px;
    background: var(--border-strong);
    outline: none;
    cursor: row-resize;
    touch-action: none;
    user-select: none;
  }
  .sideBySide > .divider {
    cursor: col-resize;
  }
  .divider::before {
    content: '';
    position: absolute;
    inset: -3px 0;
  }
  .sideBySide > .divider::before {
    inset: 0 -3px;
  }
  .divider:is(:hover, :focus-visible) {
    background: var(--accent);
    box-shadow: 0 0 0 0.5px var(--accent);
  }
</style>
