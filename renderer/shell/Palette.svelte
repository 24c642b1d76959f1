<script lang="ts">
  import Search from '@lucide/svelte/icons/search';
  import { Command, Dialog } from 'bits-ui';
  import { tick } from 'svelte';
  import { dialog } from '../state/dialog.svelte.ts';
  import { route } from '../state/route.svelte.ts';
  import { commandsFor } from './commands.ts';

  let query = $state('');
  const commands = $derived(commandsFor(query));

  async function run(action: () => void): Promise<void> {
    dialog.close();
    await tick();
    const from = route.current;
    action();
    // The focus has gone back to where the user was, and they have left.
    if (route.current !== from && document.activeElement instanceof HTMLElement)
      document.activeElement.blur();
  }
</script>

<Dialog.Root open onOpenChange={() => dialog.close()}>
  <Dialog.Portal>
    <Dialog.Overlay class="scrim" />
    <Dialog.Content class="popover palette" aria-label="Commands" preventScroll={false}>
      <Command.Root label="Command" shouldFilter={false} vimBindings={false} loop>
        <div class="ask">
          <Search size={16} />
          <Command.Input placeholder="Go to, do, or type a sentence to parse" bind:value={query}>
            {#snippet child({ props })}
              <!-- The library points at the viewport, but a combobox controls its listbox. -->
              <input {...props} aria-controls="command-list" bind:value={query} />
            {/snippet}
          </Command.Input>
        </div>
        <Command.List id="command-list" aria-label="Commands">
          <Command.Viewport>
            {#each commands as { label, detail, icon: Icon, action } (`${label}\n${detail}`)}
              <Command.Item class="menu-item" value="{label} {detail}" onSelect={() => run(action)}>
                <Icon size={14} />
                <span class="truncate">{label}</span>
                <span class="spacer"></span>
                <span class="hint">{detail}</span>
              </Command.Item>
            {/each}
          </Command.Viewport>
        </Command.List>
        {#if commands.length === 0}<p class="empty" role="status">Nothing matches.</p>{/if}
      </Command.Root>
    </Dialog.Content>
  </Dialog.Portal>
</Dialog.Root>

<style>
  .ask {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    padding: 0 var(--space-4);
    border-bottom: 1px solid var(--border);
    color: var(--text-muted);
  }
  :global {
    .palette {
      position: fixed;
      top: 14vh;
      left: 50%;
      width: min(560px, 92vw);
      translate: -50% 0;
      overflow: hidden;
    }
    .palette input {
      flex: 1;
      height: 46px;
      border: 0;
      outline: none;
      background: none;
      color: var(--text);
      font-size: var(--text-lg);
    }
    .palette [data-command-list] {
      max-height: 56vh;
      padding: var(--space-2);
      overflow: auto;
      scroll-padding: var(--space-2);
    }
    .palette .menu-item {
      height: 32px;
    }
    .palette [data-selected] {
      background: var(--bg-active);
    }
  }
</style>
