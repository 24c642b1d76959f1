<script lang="ts" generics="T extends TableName">
  import Search from '@lucide/svelte/icons/search';
  import { type Snippet, untrack } from 'svelte';
  import type { Row, TableName, TableQuery, Tables } from '../../main/api/tables.ts';
  import CsvButton from '../components/CsvButton.svelte';
  import Failure from '../components/Failure.svelte';
  import Loading from '../components/Loading.svelte';
  import { onReconnect } from '../state/loader.svelte.ts';
  import { counted } from '../wording.ts';
  import type { Column, Sort } from './column.ts';
  import Grid from './Grid.svelte';
  import { recall, remember } from './memory.ts';
  import { saveTable } from './save-table.ts';
  import type { Key } from './seek.ts';
  import { TableState } from './table-state.svelte.ts';

  interface Props {
    table: T;
    of: Tables[T]['of'];
    columns: readonly Column<T>[];
    /** What one row is: `sentence`. */
    noun: string;
    /** What to say when there are no rows even without a search. */
    empty: string;
    initialSort?: Sort<T>;
    /** Where the selected row is likely to be in the table's own order. */
    startAt?: number;
    /** The key of the selected row. With `onselect`, the table selects a row whenever none is. */
    selection?: Key;
    keyOf?: (row: Row<T>) => Key;
    onselect?: (row: Row<T> | undefined) => void;
    /** Bind it for the selected row, also when a link or Back made the selection. */
    selected?: Row<T>;
    /** Enter or a double click on a row. */
    onopen?: (row: Row<T>) => void;
    /** When it changes, the rows are read again and the table stays where it is. */
    revision?: number;
    filters?: Snippet;
  }

  let {
    table,
    of,
    columns,
    noun,
    empty,
    initialSort,
    startAt = 0,
    selection,
    keyOf,
    onselect,
    selected = $bindable(),
    onopen,
    revision,
    filters,
  }: Props = $props();
  const TYPING_MS = 150;

  const left = untrack(() => recall(table, of) ?? { search: '', sort: initialSort, cursor: startAt });
  let typed = $state(left.search);
  let search = $state(left.search);
  let sort: Sort<T> = $state.raw(left.sort);
  let cursor = $state(left.cursor);
  let grid: { focus(): void } | undefined = $state();

  const query: TableQuery<T> = $derived({ table, of, search: search || undefined, sort });
  const rows: TableState<T> = new TableState(
    () => query,
    () => revision,
    () => cursor,
  );
  onReconnect(() => rows.retry());

  $effect(() => {
    const text = typed.trim();
    const timer = setTimeout(() => (search = text), TYPING_MS);
    return () => clearTimeout(timer);
  });
  $effect(() => remember(table, of, { search, sort, cursor }));

  // It stays while its page is scrolled away, and while the next row arrives.
  $effect(() => {
    const row = rows.row(cursor);
    if (selection === undefined) selected = undefined;
    else if (row && keyOf?.(row) === selection) selected = row;
  });

  function leaveSearch(event: KeyboardEvent): void {
    if (event.isComposing) return;
    if (event.key === 'Escape') typed = '';
    else if (event.key !== 'ArrowDown' && event.key !== 'Enter') return;
    event.preventDefault();
    grid?.focus();
  }
</script>

<section aria-label="Table of {noun}s">
  <div class="toolbar">
    <label class="search">
      <Search size={14} />
      <input
        class="field"
        type="search"
        placeholder="Search"
        aria-label="Search {noun}s"
        aria-keyshortcuts="/"
        spellcheck="false"
        bind:value={typed}
        onkeydown={leaveSearch}
      />
    </label>
    {@render filters?.()}
    <span class="total hint number truncate" role="status">
      {rows.total === null ? '' : counted(rows.total, noun)}
    </span>
    <CsvButton
      what="{noun}s"
      title="Export these rows, as filtered and sorted"
      disabled={!rows.total}
      save={() => saveTable({ ...query, search: typed.trim() || undefined } as TableQuery)}
    />
  </div>
  <Grid
    bind:this={grid}
    bind:sort
    bind:cursor
    label="{noun}s"
    {rows}
    {columns}
    {selection}
    {keyOf}
    {onselect}
    {onopen}
    likelyAt={startAt}
  />
  {#if !rows.total || rows.error !== null}
    <div class="cover">
      {#if rows.error !== null}
        <Failure message={rows.error} retry={() => rows.retry()} />
      {:else if rows.total === null}
        <Loading />
      {:else if search}
        <div class="empty">
          <p>No {noun} contains “{search}”.</p>
          <button class="button small" onclick={() => (typed = '')}>Clear the search</button>
        </div>
      {:else}
        <div class="empty"><p>{empty}</p></div>
      {/if}
    </div>
  {/if}
</section>

<style>
  section {
    position: relative;
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
  }
  .search {
    position: relative;
    display: flex;
    /* It gives way before the count loses even a fraction of a pixel. */
    flex: 0 100000 220px;
    align-items: center;
    min-width: 88px;
  }
  .search :global(svg) {
    position: absolute;
    left: var(--space-2);
    color: var(--text-muted);
  }
  .search input {
    width: 100%;
    padding-left: 28px;
  }
  .total {
    flex: 1 1 auto;
    text-align: right;
  }
  .cover {
    position: absolute;
    inset: 69px 0 0;
    overflow: auto;
    background: var(--bg);
    overflow-wrap: anywhere;
  }
  .cover :global(.empty) {
    padding: var(--space-2);
  }
</style>
