<script lang="ts">
  import type { Item } from '../../main/api/items.ts';
  import { KINDS } from '../items/kinds.ts';

  interface Props {
    label: string;
    items: readonly Item[];
    value: number | undefined;
  }

  let { label, items, value = $bindable() }: Props = $props();
  const kinds = $derived([...new Set(items.map((item) => item.kind))]);
</script>

<select class="field" aria-label={label} bind:value={() => value ?? null, (id) => (value = id ?? undefined)}>
  {#if value === undefined}<option value={null} disabled>Choose…</option>{/if}
  {#each kinds as kind (kind)}
    <optgroup label={KINDS[kind].heading}>
      {#each items.filter((item) => item.kind === kind) as item (item.id)}
        <option value={item.id}>{item.name}</option>
      {/each}
    </optgroup>
  {/each}
</select>
