<script lang="ts">
  import ArrowUp from '@lucide/svelte/icons/arrow-up';
  import { untrack } from 'svelte';
  import type { ConcordanceLine, Order } from '../../../main/api/search.ts';
  import VirtualRows from '../../table/VirtualRows.svelte';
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

  const template = $derived(
    `52px minmax(92px, 1.6fr) minmax(108px, 3fr) minmax(168px, 5fr) 72px ${'minmax(72px, 1.2fr) '.repeat(names.length)}`,
  );
  const selected = $derived(cursor);
  let list: { focus(): void; reveal(index: number): void };

  export function focus(): void {
    list.focus();
  }

  $effect(() => {
    const index = selected;
    untrack(() => list.reveal(index));
  });
</script>

{#snippet found({ id, document, label, before, words, after, named }: ConcordanceLine)}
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

<VirtualRows
  bind:this={list}
  label="Matches"
  {total}
  {template}
  {cursor}
  selected
  {onmove}
  onshow={(start, end) => lines.want(start, end)}
>
  {#snippet heading()}
    <div role="columnheader" class="caption id" aria-label="Sentence">#</div>
    <div role="columnheader" class="caption document">Document</div>
    <div role="columnheader" class="caption sorters left">
      {@render sorter('before', 'Before', 'before the match, from the nearest on')}
    </div>
    <div role="columnheader" class="caption sorters">
      {@render sorter('match', 'Match', 'of the match')}{@render sorter('after', 'After', 'after the match')}
    </div>
    <div role="columnheader" class="caption">Label</div>
    {#each names as name (name)}<div role="columnheader" class="caption truncate mono">={name}</div>{/each}
  {/snippet}
  {#snippet cells(index)}
    {@const line = lines.at(index)}
    {#if line}{@render found(line)}{:else}<div role="gridcell" class="waiting"></div>{/if}
  {/snippet}
</VirtualRows>

<style>
  div {
    margin: 0 var(--space-1);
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
  }
  .sorter:hover,
  .sorter[aria-pressed='true'] {
    color: var(--text);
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
