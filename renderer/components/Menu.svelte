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
    tabindex?: number;
    open?: boolean;
    /** What the trigger shows; its label by default. */
    children?: Snippet;
  }

  let {
    label,
    items,
    class: classes = 'button',
    tabindex,
    open = $bindable(false),
    children,
  }: Props = $props();
</script>

<DropdownMenu.Root bind:open>
  <DropdownMenu.Trigger class={classes} aria-label={label} {tabindex}>
    {#if children}{@render children()}{:else}{label}{/if}
  </DropdownMenu.Trigger>
  <DropdownMenu.Portal>
    <DropdownMenu.Content
      class="menu popover"
      align="end"
      sideOffset={4}
      collisionPadding={8}
      preventScroll={false}
    >
      {#each items as item (item.label)}
        <DropdownMenu.Item
          class={['menu-item', { danger: item.danger }]}
          disabled={item.disabled}
          onSelect={item.action}
        >
          {#if item.icon}<item.icon size={14} />{/if}
          <span class="truncate">{item.label}</span>
        </DropdownMenu.Item>
      {/each}
    </DropdownMenu.Content>
  </DropdownMenu.Portal>
</DropdownMenu.Root>

<style>
  :global {
    .menu {
      min-width: 180px;
      max-width: 420px;
      max-height: var(--bits-floating-available-height);
      overflow: auto;
      padding: var(--space-1);
      outline: none;
    }
    .menu-item {
      display: flex;
      align-items: center;
      gap: var(--space-2);
      height: var(--control-height);
      padding: 0 var(--space-2);
      border-radius: var(--radius);
      outline: none;
      cursor: pointer;
    }
    .menu-item[data-highlighted] {
      background: var(--bg-active);
    }
    .menu-item[data-disabled] {
      opacity: 0.5;
      cursor: default;
    }
    .menu-item svg {
      color: var(--text-muted);
    }
    .menu-item.danger,
    .menu-item.danger svg {
      color: var(--danger);
    }
  }
</style>
