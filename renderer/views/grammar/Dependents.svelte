<script lang="ts">
  import DataTable from '../../table/DataTable.svelte';
  import { DEPENDENT_COLUMNS } from './model-content.ts';

  const { grammar, word }: { grammar: number; word: string } = $props();
</script>

{#key word}
  <DataTable
    table="dependents"
    of={{ grammar, word }}
    columns={DEPENDENT_COLUMNS}
    noun="dependent"
    empty="“{word}” has no dependents in the trees that the grammar learned from."
  />
{/key}
