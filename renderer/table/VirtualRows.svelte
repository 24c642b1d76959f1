<script lang="ts">
  import type { Snippet } from 'svelte';
  import { moveCursor, ROW_HEIGHT, scrollHeight, scrollTopFor, visibleRows } from './viewport.ts';

  interface Props {
    label: string;
    total: number;
    /** As `grid-template-columns`. */
    template: string;
    /** The columns' width in pixels, below which the rows scroll sideways. */
    leastWidth?: number;
    /** The row that the keys move on from. */
    cursor: number;
    /** Whether the cursor's row is selected. Undefined where no row can be. */
    selected: boolean | undefined;
    onmove: (index: number) => void;
    /** Enter or a double click, on the cursor's row. */
    onopen?: () => void;
    /** Hears which rows are drawn, and again when state that it reads changes. */
    onshow: (start: number, end: number) => void;
    heading: Snippet;
    cells: Snippet<[index: number]>;
  }

  const {
    label,
    total,
    template,
    leastWidth = 0,
    cursor,
    selected,
    onmove,
    onopen,
    onshow,
    heading,
    cells,
  }: Props = $props();
  const id = $props.id();

  let element: HTMLElement;
  let clientHeight = $state(0);
  let scrollTop = $state(0);
  const viewport = $derived({ total, scrollTop, height: Math.max(ROW_HEIGHT, clientHeight - ROW_HEIGHT) });
  const { start, end, top } = $derived(visibleRows(viewport));

  export function focus(): void {
    element.focus();
  }

  export function reveal(index: number): void {
    const height = Math.max(ROW_HEIGHT, element.clientHeight - ROW_HEIGHT);
    element.scrollTop = scrollTopFor(index, { ...viewport, height });
    scrollTop = element.scrollTop;
  }

  function press(event: KeyboardEvent): void {
    if (event.altKey) return;
    const to = moveCursor(event.key, cursor, viewport);
    if (to !== null) onmove(to);
    else if (onopen && event.key === 'Enter' && event.target === element) onopen();
    else return;
    event.preventDefault();
  }

  $effect(() => onshow(start, end));
</script>

<div
  class="grid"
  role="grid"
  tabindex="0"
  aria-label={label}
  aria-rowcount={total + 1}
  aria-activedescendant={cursor >= start && cursor < end ? `${id}-${cursor}` : undefined}
  style:--columns={template}
  style:--row-height="{ROW_HEIGHT}px"
  style:--least-width="{leastWidth}px"
  bind:this={element}
  bind:clientHeight
  onscroll={() => (scrollTop = element.scrollTop)}
  onkeydown={press}
>
  <div class="row head" role="row" aria-rowindex={1}>{@render heading()}</div>
  <div class="body" role="rowgroup" style:height="{scrollHeight(total)}px">
    {#each Array.from({ length: end - start }, (_, offset) => start + offset) as index (index)}
      <!-- The grid holds the focus and hears the keys for its rows. -->
      <!-- svelte-ignore a11y_click_events_have_key_events, a11y_interactive_supports_focus -->
      <div
        class="row"
        class:cursor={index === cursor}
        id="{id}-{index}"
        role="row"
        aria-rowindex={index + 2}
        aria-selected={selected && index === cursor}
        style:top="{top + (index - start) * ROW_HEIGHT}px"
        onclick={() => onmove(index)}
        ondblclick={onopen}
      >
        {@render cells(index)}
      </div>
    {/each}
  </div>
</div>

<style>
  .grid {
    flex: 1;
    min-height: 0;
    overflow: auto;
    outline: none;
    overflow-anchor: none;
  }
  .row {
    display: grid;
    grid-template-columns: var(--columns);
    align-items: center;
    height: var(--row-height);
    padding: 0 var(--space-2);
  }
  .head,
  .body {
    min-width: calc(var(--least-width) + 2 * var(--space-2));
  }
  .head {
    position: sticky;
    top: 0;
    z-index: 1;
    background: var(--bg);
    box-shadow: inset 0 -1px var(--border);
  }
  .grid:focus-visible .head {
    box-shadow: inset 0 -1px var(--accent);
  }
  .body {
    position: relative;
    overflow: clip;
  }
  .body .row {
    position: absolute;
    right: 0;
    left: 0;
    cursor: default;
  }
  .body .row:hover {
    background: var(--bg-hover);
  }
  .body .row[aria-selected='true'] {
    background: var(--accent-soft);
    box-shadow: inset 2px 0 var(--accent);
  }
  .grid:focus-visible .cursor {
    outline: 1px solid var(--accent);
    outline-offset: -1px;
  }
</style>
