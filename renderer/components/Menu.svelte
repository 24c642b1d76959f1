<script lang="ts">
  import { DropdownMenu } from 'bits-ui';
  import type { Snippet } from 'svelte';
  import type { MenuItem } from './menu-item.ts';

  interface Props {
    /** The trigger's accessible name. */
    label: string;
    items: readonly MenuItem[];
    /** The trigger's classes. */
    class?: string;
    open?: boolean;
    /** What the trigger shows; its label by default. */
    children?: Snippet;
  }

  let { label, items, class: classes = 'button', open = $bindable(false), children }: Props = $props();
</script>

<DropdownMenu.Root bind:open>
  <DropdownMenu.Trigger class={classes} aria-label={label}>
    {#if children}{@render children()}{:else}{label}{/if}
  </DropdownMenu.Trigger>
  <DropdownMenu.Portal>
    <DropdownMenu.Content class="menu" align="end" sideOffset={4} collisionPadding={8} preventScroll={false}>
      {#each items as item (item.label)}
        <DropdownMenu.Item
          class={['menu-item', { danger: item.danger }]}
          disabled={item.disabled}
          onSelect={item.action}
        >
          {#if item.icon}<item.icon size={14} />{/if}
          {item.label}
        </DropdownMenu.Item>
      {/each}
    </DropdownMenu.Content>
  </DropdownMenu.Portal>
</DropdownMenu.Root>
