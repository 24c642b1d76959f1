<script lang="ts">
  import { dialog } from '../state/dialog.svelte.ts';
  import { route } from '../state/route.svelte.ts';
  import { workspace } from '../state/workspace.svelte.ts';
  import { currentItem } from './actions.ts';
  import { titleIfClipped } from './clipped-text.ts';
  import DropTarget from './DropTarget.svelte';
  import { firstTable, searchField } from './focus.ts';
  import JobStrip from './JobStrip.svelte';
  import { type Shortcut, shortcutOf } from './keys.ts';
  import MainPane from './MainPane.svelte';
  import Palette from './Palette.svelte';
  import { PLACES } from './places.ts';
  import Sidebar from './Sidebar.svelte';

  const title = $derived(
    currentItem()?.name ?? PLACES.find((place) => place.route.view === route.current?.view)?.label,
  );

  const SHORTCUTS: Record<Shortcut, () => void> = {
    palette: () => dialog.open(Palette, {}),
    search() {
      const field = searchField();
      if (field) field.select();
      else dialog.open(Palette, {});
    },
    back: () => history.back(),
    forward: () => history.forward(),
  };

  function press(event: KeyboardEvent): void {
    // While nothing has the focus, as after a launch or a jump, the arrows start on the first table.
    const isArrow = event.key === 'ArrowDown' || event.key === 'ArrowUp';
    const table = isArrow && event.target === document.body && !event.defaultPrevented ? firstTable() : null;
    if (table) {
      event.preventDefault();
      return table.focus();
    }
    const typing =
      event.target instanceof Element && event.target.matches('input, textarea, select, [contenteditable]');
    const shortcut = event.defaultPrevented ? null : shortcutOf(event, typing);
    if (shortcut === null) return;
    if (document.querySelector('[role=dialog]') === null) SHORTCUTS[shortcut]();
    else if (shortcut !== 'palette') return;
    else if (dialog.current?.component === Palette) dialog.close();
    event.preventDefault();
  }
</script>

<svelte:head><title>{title ? `${title} – Coppice` : 'Coppice'}</title></svelte:head>
<svelte:window onkeydown={press} onpointerover={titleIfClipped} />

<div class="window">
  <Sidebar />
  <div class="right">
    {#if workspace.connection === 'lost' || (workspace.connection === 'connecting' && workspace.loaded)}
      <p class="notice warning" role="alert">
        <span class="spinner"></span>
        <span>
          <strong>Connection lost.</strong> Your work is saved. Reconnecting… If Coppice was stopped, start it again.
        </span>
      </p>
    {/if}
    <main><MainPane /></main>
    <JobStrip />
  </div>
</div>

<!-- Keyed, so that a closing dialog keeps its own props to the end. -->
{#each dialog.current ? [dialog.current] : [] as open (open)}<open.component {...open.props} />{/each}
<DropTarget />

<style>
  .window {
    display: grid;
    grid-template: 100% / clamp(216px, 19vw, 272px) minmax(0, 1fr);
    height: 100%;
    overflow: hidden;
  }
  .right,
  main {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
  }
  .notice {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    padding-left: var(--space-4);
    border-radius: 0;
  }
</style>
