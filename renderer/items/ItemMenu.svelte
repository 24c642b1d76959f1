<script lang="ts">
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import type { Item } from '../../main/api/items.ts';
  import Menu from '../components/Menu.svelte';
  import { itemActions } from './item-actions.ts';

  let {
    item,
    small = false,
    tabindex,
    open = $bindable(false),
  }: { item: Item; small?: boolean; tabindex?: number; open?: boolean } = $props();
</script>

<Menu
  label="Actions for {item.name}"
  items={itemActions(item)}
  class="button quiet icon {small ? 'small' : ''}"
  {tabindex}
  bind:open
>
  <Ellipsis size={16} />
</Menu>
