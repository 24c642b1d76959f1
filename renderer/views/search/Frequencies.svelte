<script lang="ts">
  import DataTable from '../../table/DataTable.svelte';
  import { choiceOf, groupColumns, rowText } from './groups.ts';

  interface Props {
    item: number;
    search: number;
    group: string;
    /** The selected row, as `rowText` gives it. */
    value: string | undefined;
    onselect: (value: string | undefined) => void;
  }

  const { item, search, group, value, onselect }: Props = $props();
</script>

{#key `${search} ${group}`}
  <DataTable
    table="groups"
    of={{ item, search, group }}
    columns={groupColumns(choiceOf(group))}
    noun="group"
    empty="There is no match to count."
    selection={value}
    keyOf={rowText}
    onselect={(row) => onselect(row && rowText(row))}
  />
{/key}
