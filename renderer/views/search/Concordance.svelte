<script lang="ts">
  import ArrowUp from '@lucide/svelte/icons/arrow-up';
  import { untrack } from 'svelte';
  import type { ConcordanceLine, Order } from '../../../main/api/search.ts';
  import { moveCursor, ROW_HEIGHT, scrollHeight, scrollTopFor, visibleRows } from '../../table/viewport.ts';
  import { NO_VALUE } from '../../wording.ts';
  import type { Lines } from './lines.svelte.ts';

  interface Props {
    lines: Lines;
    total: number;
    names: readonly string[];
    /** The selected line, from 0. */
    cursor: number;
    onmove: (cursor: number) => void;
    order: Order | undefined;
    onorder: (order: Order | undefined) => void;
  }

  const { lines, total, names, cursor, onmove, order, onorder }: Props = $props();
  const id = $props.id();

  let list: HTMLElement;
  let height = $state(0);
  let scrollTop = $state(0);
  const viewport = $derived({ total, scrollTop, height: Math.max(ROW_HEIGHT, height - ROW_HEIGHT) });
  const { start, end, top } = $derived(visibleRows(viewport));
  const selected = $derived(cursor);
  const measured = $derived(height > 0);

  export function focus(): void {
    list.focus();
  }

  $effect(() => lines.want(start, end));
  $effect(() => {
    const index = selected;
    if (!measured) return;
    untrack(() => {
      list.scrollTop = scrollTopFor(index, viewport);
      scrollTop = list.scrollTop;
    });
  });

  function press(event: KeyboardEvent): void {
    const next = event.altKey ? null : moveCursor(event.key, cursor, viewport);
    if (next === null) return;
    event.preventDefault();
    onmove(next);
  }
</script>

{#snippet cells({ id, document, label, before, words, after, named }: ConcordanceLine)}
  <div role="gridcell" class="aside number id">{id}</div>
  <div role="gridcell" class="aside truncate document" title={document}><bdi>{document}</bdi></div>
  <div role="gridcell" class="text truncate before"><bdi>{before}</bdi></div>
  <div role="gridcell" class="text truncate" title={words}><bdi><b>{words}</b> {after}</bdi></div>
  <div role="gridcell" class="aside truncate mono" title={label}>{label}</div>
  {#each named as text, index (index)}
    <div role="gridcell" class="text truncate" title={text}><bdi>{text ?? NO_VALUE}</bdi></div>
  {/each}
{/snippet}

{#snippet sorter(by: Order, title: string, words: string)}
  <button
    class="sorter"
    aria-pressed={order === by}
    title="Sort by the words {words}"
    onclick={() => onorder(order === by ? undefined : by)}
  >
    {title}{#if order === by}<ArrowUp size={12} />{/if}
  </button>
{/snippet}

<div
  class="concordance"
  role="grid"
  tabindex="0"
  aria-label="Matches"
  aria-rowcount={total + 1}
  aria-activedescendant={cursor >= start && cursor < end ? `${id}-${cursor}` : undefined}
  style:--line="{ROW_HEIGHT}px"
  style:--named={names.map(() => 'minmax(64px, 1.2fr)').join(' ') || ' '}
  bind:this={list}
  bind:clientHeight={height}
  onscroll={() => (scrollTop = list.scrollTop)}
  onkeydown={press}
>
  <div class="line titles caption" role="row" aria-rowindex={1}>
    <div role="columnheader" class="id" aria-label="Sentence">#</div>
    <div role="columnheader" class="document">Document</div>
    <div role="columnheader" class="sorters left">
      {@render sorter('before', 'Before', 'before the match, from the nearest on')}
    </div>
    <div role="columnheader" class="sorters">
      {@render sorter('match', 'Match', 'of the match')}{@render sorter('after', 'After', 'after the match')}
    </div>
    <div role="columnheader">Label</div>
    {#each names as name (name)}<div role="columnheader" class="truncate mono name">={name}</div>{/each}
  </div>
  <div class="lines" role="rowgroup" style:height="{scrollHeight(total)}px">
    {#each Array.from({ length: end - start }, (_, offset) => start + offset) as index (index)}
      {@const line = lines.at(index)}
      <!-- The grid holds the focus and hears the keys for its rows. -->
      <!-- svelte-ignore a11y_click_events_have_key_events, a11y_interactive_supports_focus -->
      <div
        class="line"
        id="{id}-{index}"
        role="row"
        aria-rowindex={index + 2}
        aria-selected={index === cursor}
        style:translate="0 {top + (index - start) * ROW_HEIGHT}px"
        onclick={() => onmove(index)}
      >
        {#if line}{@render cells(line)}{:else}<div role="gridcell" class="waiting"></div>{/if}
      </div>
    {/each}
  </div>
</div>

<style>
  .concordance {
    flex: 1;
    min-height: 0;
    overflow: auto;
    overflow-anchor: none;
    outline: none;
  }
  .line {
    display: grid;
    grid-template-columns: 44px minmax(84px, 1.6fr) minmax(100px, 3fr) minmax(160px, 5fr) 60px var(--named,);
    gap: var(--space-2);
    align-items: center;
    height: var(--line);
    padding: 0 var(--space-3) 0 var(--space-2);
  }
  .titles {
    position: sticky;
    z-index: 1;
    top: 0;
    border-bottom: 1px solid var(--border);
    background: var(--bg);
    white-space: nowrap;
  }
  :focus-visible > .titles {
    border-color: var(--accent);
  }
  .sorters {
    display: flex;
    gap: var(--space-4);
  }
  .left {
    justify-content: end;
  }
  .sorter {
    display: flex;
    gap: var(--space-1);
    align-items: center;
    min-height: 24px;
    padding: 0;
    border: 0;
    background: none;
    color: inherit;
    font: inherit;
    letter-spacing: inherit;
    text-transform: inherit;
  }
  .sorter:hover,
  .sorter[aria-pressed='true'] {
    color: var(--text);
  }
  .name {
    text-transform: none;
  }
  .lines {
    position: relative;
    overflow-y: clip;
  }
  .lines .line {
    position: absolute;
    inset: 0 0 auto;
    cursor: default;
  }
  .lines .line:hover {
    background: var(--bg-hover);
  }
  .lines .line[aria-selected='true'] {
    box-shadow: inset 2px 0 var(--accent);
    background: var(--accent-soft);
  }
  .aside {
    color: var(--text-muted);
    font-size: var(--text-sm);
  }
  .id {
    text-align: right;
  }
  .document {
    padding-left: var(--space-1);
    text-align: left;
  }
  .text {
    font-family: var(--font-words);
  }
  /* Right to left only so that the ellipsis falls at the start. */
  .before,
  .truncate.document {
    direction: rtl;
  }
  b {
    color: var(--accent);
    font-weight: 600;
  }
  .waiting {
    grid-column: 3 / 5;
    height: 8px;
    border-radius: var(--radius-sm);
    background: var(--bg-hover);
  }
</style>
