<script lang="ts">
  import ArrowLeftRight from '@lucide/svelte/icons/arrow-left-right';
  import type { Item } from '../../main/api/items.ts';
  import ItemSelect from './ItemSelect.svelte';

  interface Props {
    choices: readonly Item[];
    a: number | undefined;
    b: number | undefined;
    onchange: (a: number | undefined, b: number | undefined) => void;
  }

  const { choices, a, b, onchange }: Props = $props();
</script>

<div class="sides">
  <span class="badge side-a">A</span>
  <ItemSelect label="Side A" items={choices} bind:value={() => a, (id) => onchange(id, b)} />
  <button class="button quiet icon" aria-label="Swap sides" title="Swap sides" onclick={() => onchange(b, a)}>
    <ArrowLeftRight size={14} />
  </button>
  <span class="badge side-b">B</span>
  <ItemSelect label="Side B" items={choices} bind:value={() => b, (id) => onchange(a, id)} />
</div>

<style>
  .sides {
    display: flex;
    align-items: center;
    gap: var(--space-2);
  }
  .sides :global(select) {
    width: 200px;
  }
</style>
