<script lang="ts" generics="T extends TableName">
  import type { Row, TableName } from '../../main/api/tables.ts';
  import Raised from '../components/Raised.svelte';
  import RuleText from '../components/RuleText.svelte';
  import type { Column } from './column.ts';

  const { column, row }: { column: Column<T>; row: Row<T> | undefined } = $props();
  const text = $derived(row && column.text(row));
  const share = $derived(row && column.bar?.(row));
</script>

<div
  role="gridcell"
  class={['cell truncate', column.look, row && column.tone?.(row)]}
  class:barred={column.bar}
>
  {#if text === undefined}
    <span class="placeholder"></span>
  {:else}
    <bdi>
      {#if column.look === 'number'}<Raised {text} />{:else if column.look === 'symbols'}<RuleText
          {text}
        />{:else}{text}{/if}
    </bdi>
    {#if column.bar}<span class:bar={typeof share === 'number'} style:--share={share}></span>{/if}
  {/if}
</div>

<style>
  .cell {
    padding: 0 var(--space-2);
  }
  .number,
  .id {
    padding-left: 0;
    font-variant-numeric: tabular-nums;
    text-align: right;
  }
  .id,
  .quiet {
    color: var(--text-muted);
    font-size: var(--text-sm);
  }
  .before,
  .match,
  .after {
    padding: 0 var(--space-1);
    font-family: var(--font-words);
  }
  /* Right to left only so that the ellipsis falls at the start; the text keeps its own direction. */
  .before {
    direction: rtl;
  }
  .match {
    color: var(--accent);
    font-weight: 600;
    text-align: center;
  }
  .symbols {
    font-family: var(--font-mono);
    font-size: var(--text-sm);
    font-variant-ligatures: none;
  }
  .good {
    color: var(--accent);
  }
  .bad {
    color: var(--danger);
  }
  .barred {
    display: grid;
    grid-template-columns: 1fr 32%;
    align-items: center;
    gap: var(--space-2);
  }
  .placeholder {
    display: block;
    grid-column: 1 / -1;
    height: 8px;
    margin-left: var(--space-2);
    border-radius: var(--radius-sm);
    background: var(--bg-hover);
  }
</style>
