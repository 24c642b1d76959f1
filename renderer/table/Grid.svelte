<script lang="ts" generics="T extends TableName">
  import ArrowDown from '@lucide/svelte/icons/arrow-down';
  import ArrowUp from '@lucide/svelte/icons/arrow-up';
  import { untrack } from 'svelte';
  import type { Row, TableName } from '../../main/api/tables.ts';
  import Cell from './Cell.svelte';
  import { type Column, gridTemplate, nextSort, type Sort } from './column.ts';
  import type { Key } from './seek.ts';
  import type { TableState } from './table-state.svelte.ts';
  import VirtualRows from './VirtualRows.svelte';

  interface Props {
    label: string;
    rows: TableState<T>;
    columns: readonly Column<T>[];
    sort: Sort<T>;
    cursor: number;
    /** Where a selection that was made elsewhere is looked for first. */
    likelyAt: number;
    selection?: Key;
    keyOf?: (row: Row<T>) => Key;
    onselect?: (row: Row<T> | undefined) => void;
    onopen?: (row: Row<T>) => void;
  }

  let {
    label,
    rows,
    columns,
    sort = $bindable(),
    cursor = $bindable(),
    likelyAt,
    selection,
    keyOf,
    onselect,
    onopen,
  }: Props = $props();

  let list: { focus(): void; reveal(index: number): void };
  /** The cursor has moved to a row that may not have arrived. */
  let picking = $state(false);
  /** The query and the selection that the cursor was last placed for. */
  let placed: { query?: string; key?: Key } = {};

  const total = $derived(rows.total ?? 0);
  const wanted = $derived(selection);
  const current = $derived(rows.row(cursor));
  const isSelected = $derived(current !== undefined && wanted !== undefined && keyOf?.(current) === wanted);

  export function focus(): void {
    list.focus();
  }

  function moveTo(index: number, pick: boolean): void {
    cursor = index;
    picking = pick;
    list.reveal(index);
  }

  /**
   * A new search, filter or order starts from the top, and the first resumes where the table was left.
   * A selection that the table did not make, by a link or by Back, brings the cursor to its row.
   */
  async function place(query: string, key: Key | undefined): Promise<void> {
    const isFirst = placed.query === undefined;
    const isNew = query !== placed.query;
    const isForeign = key !== undefined && key !== placed.key;
    const mine = (placed = { query, key });
    if (isNew) {
      moveTo(isFirst && cursor < total ? Math.max(0, cursor) : 0, !isFirst && !isForeign);
      if (rows.total === 0) onselect?.(undefined);
    }
    if (!isForeign || !keyOf || isSelected || total === 0) return;
    const index = await rows.placeOf(key, keyOf, likelyAt);
    if (placed !== mine || picking) return;
    if (index !== null) moveTo(index, false);
    else if (isNew && !isFirst) moveTo(0, true);
  }

  $effect(() => {
    const [query, key] = [rows.shown, wanted];
    if (query !== null && !rows.outdated) untrack(() => void place(query, key));
  });

  $effect(() => {
    const row = current;
    if (row === undefined || (!picking && selection !== undefined)) return;
    picking = false;
    untrack(() => {
      placed = { ...placed, key: keyOf?.(row) };
      onselect?.(row);
    });
  });

  $effect(() => () => (placed = {}));
</script>

<VirtualRows
  bind:this={list}
  {label}
  {total}
  {cursor}
  template={gridTemplate(columns)}
  leastWidth={columns.reduce((sum, column) => sum + column.width, 0)}
  selected={onselect && isSelected}
  onmove={(index) => moveTo(index, true)}
  onopen={onopen && (() => current && onopen(current))}
  onshow={(start, end) => rows.want(start, end)}
>
  {#snippet heading()}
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
  {/snippet}
  {#snippet cells(index)}
    {@const row = rows.row(index)}
    {#each columns as column (column.key)}<Cell {column} {row} />{/each}
  {/snippet}
</VirtualRows>

<style>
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
</style>
