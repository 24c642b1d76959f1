<script lang="ts">
  import type { RunItem } from '../../main/api/items.ts';
  import Dialog from '../components/Dialog.svelte';
  import type { Column } from '../table/column.ts';
  import DataTable from '../table/DataTable.svelte';
  import { counted, decimal } from '../wording.ts';

  const { item }: { item: RunItem } = $props();
  const COLUMNS: readonly Column<'mismatches'>[] = [
    {
      key: 'line',
      title: 'Line',
      hint: 'In the parser’s output',
      width: 64,
      look: 'id',
      text: ({ line }) => decimal(line),
    },
    { key: 'kind', title: 'Kind', width: 88, text: ({ kind }) => kind },
    { key: 'message', title: 'What was found', width: 240, grow: 1, text: ({ message }) => message },
  ];
  let open = $state(false);
</script>

{#if item.options.imported}
  {@const { mismatches } = item.options.imported}
  <div class="toolbar">
    <p class="hint spacer">
      These trees are another parser’s, so a sentence has no other parses, probabilities or choices.
    </p>
    {#if mismatches > 0}
      <button class="button small" onclick={() => (open = true)}>
        {counted(mismatches, 'mismatch', 'mismatches')}
      </button>
    {/if}
  </div>
  <Dialog bind:open wide title="Mismatches" description="What the import of {item.grammarName} found amiss.">
    <div class="table">
      <DataTable
        table="mismatches"
        of={{ run: item.id }}
        columns={COLUMNS}
        noun="finding"
        empty="There is none."
      />
    </div>
  </Dialog>
{/if}

<style>
  .table {
    display: flex;
    flex-direction: column;
    height: 400px;
    margin: 0 calc(-1 * var(--space-4));
  }
</style>
