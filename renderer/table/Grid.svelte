<script lang="ts" generics="T extends TableName">
  import ArrowDown from '@lucide/svelte/icons/arrow-down';
  import ArrowUp from '@lucide/svelte/icons/arrow-up';
  import { untrack } from 'svelte';
  import type { Row, TableName } from '../../main/api/tables.ts';
  import Cell from './Cell.svelte';
  import { type Column, gridTemplate, nextSort, type Sort } from './column.ts';
  import type { TableState } from './table-state.svelte.ts';
  import { moveCursor, ROW_HEIGHT, scrollHeight, scrollTopFor, visibleRows } from './viewport.ts';

  interface Props {
    label: string;
    rows: TableState<T>;
    columns: readonly Column<T>[];
    sort: Sort<T>;
    cursor: number;
    selection?: string | number;
    keyOf?: (row: Row<T>) => string | number;
    onselect?: (row: Row<T> | undefined) => void;
  }

  let {
    label,
    rows,
    columns,
    sort = $bindable(),
    cursor = $bindable(),
    selection,
    keyOf,
    onselect,
  }: Props = $props();
  const id = $props.id();

  let element: HTMLElement;
  let clientHeight = $state(0);
  let scrollTop = $state(0);
  /** The cursor has moved to a row that may not have arrived. */
  let picking = $state(false);
  let firstQuery = true;

  const viewport = $derived({
    total: rows.total ?? 0,
    height: Math.max(ROW_HEIGHT, clientHeight - ROW_HEIGHT),
    scrollTop,
  });
  const visible = $derived(visibleRows(viewport));
  const indices = $derived(Array.from({ length: visible.end - visible.start }, (_, i) => visible.start + i));
  const selectedIndex = $derived(indices.find((index) => isSelected(rows.row(index))));

  export function focus(): void {
    element.focus();
  }

  function isSelected(row: Row<T> | undefined): boolean {
    return row !== undefined && selection !== undefined && keyOf?.(row) === selection;
  }

  function moveTo(index: number, pick: boolean): void {
    cursor = index;
    picking = pick;
    element.scrollTop = scrollTopFor(index, viewport);
    scrollTop = element.scrollTop;
  }

  function walk(event: KeyboardEvent): void {
    const to = moveCursor(event.key, picking ? cursor : (selectedIndex ?? cursor), viewport);
    if (to === null || event.altKey) return;
    event.preventDefault();
    moveTo(to, true);
  }

  // A new search, filter or order starts from the top. The first one resumes where the table was left.
  $effect(() => {
    if (rows.shown === null) return;
    untrack(() => {
      moveTo(firstQuery && cursor < viewport.total ? Math.max(0, cursor) : 0, !firstQuery);
      if (rows.total === 0) onselect?.(undefined);
      firstQuery = false;
    });
  });

  $effect(() => rows.want(visible.start, visible.end));

  $effect(() => {
    const row = rows.row(cursor);
    if (row === undefined || (!picking && selection !== undefined)) return;
    picking = false;
    untrack(() => onselect?.(row));
  });
</script>

<div
  class="grid"
  role="grid"
  tabindex="0"
  aria-label={label}
  aria-rowcount={viewport.total + 1}
  aria-activedescendant={selectedIndex === undefined ? undefined : `${id}-${selectedIndex}`}
  style:--columns={gridTemplate(columns)}
  style:--row-height="{ROW_HEIGHT}px"
  style:--least-width="{columns.reduce((sum, column) => sum + column.width, 0)}px"
  bind:this={element}
  bind:clientHeight
  onscroll={() => (scrollTop = element.scrollTop)}
  onkeydown={walk}
>
  <div class="row head" role="row" aria-rowindex={1}>
    {#each columns as column (column.key)}
      {@const order = sort?.column !== column.key ? undefined : sort.descending ? 'descending' : 'ascending'}
      <div role="columnheader" aria-sort={order}>
        <button
          class="caption"
          class:end={['number', 'id', 'before'].includes(column.look ?? '')}
          class:middle={column.look === 'match'}
          title={column.hint}
          onclick={() => (sort = nextSort(sort, column))}
        >
          <span class="truncate">{column.title}</span>
          {#if order === 'descending'}<ArrowDown size={12} />{:else if order}<ArrowUp size={12} />{/if}
        </button>
      </div>
    {/each}
  </div>
  <div class="body" role="rowgroup" style:height="{scrollHeight(viewport.total)}px">
    {#each indices as index (index)}
      {@const row = rows.row(index)}
      <!-- The grid holds the focus and hears the keys for its rows. -->
      <!-- svelte-ignore a11y_click_events_have_key_events, a11y_interactive_supports_focus -->
      <div
        class="row"
        id="{id}-{index}"
        role="row"
        aria-rowindex={index + 2}
        aria-selected={onselect && index === selectedIndex}
        style:top="{visible.top + (index - visible.start) * ROW_HEIGHT}px"
        onclick={() => moveTo(index, true)}
      >
        {#each columns as column (column.key)}<Cell {column} {row} />{/each}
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
  button {
    display: flex;
    align-items: center;
    gap: 2px;
    width: 100%;
    height: var(--row-height);
    padding: 0 var(--space-2);
    outline-offset: -2px;
  }
  .end {
    flex-direction: row-reverse;
    padding-left: 0;
  }
  .middle {
    justify-content: center;
  }
  button:hover,
  [aria-sort] button {
    color: var(--text);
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
  .grid:focus-visible .row[aria-selected='true'] {
    outline: 1px solid var(--accent);
    outline-offset: -1px;
  }
</style>
