<script lang="ts">
  import DataTable from '../../table/DataTable.svelte';
  import { DEPENDENT_COLUMNS, NARROW_DEPENDENT_COLUMNS } from './model-content.ts';

  const { grammar, word, narrow = false }: { grammar: number; word: string; narrow?: boolean } = $props();
</script>

{#key word}
  <DataTable
    table="dependents"
    of={{ grammar, word }}
    columns={narrow ? NARROW_DEPENDENT_COLUMNS : DEPENDENT_COLUMNS}
    noun="dependent"
    empty="“{word}” has no dependents in the trees that the grammar learned from."
  />
{/key}
