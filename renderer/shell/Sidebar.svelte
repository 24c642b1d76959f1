<script lang="ts">
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import SquarePen from '@lucide/svelte/icons/square-pen';
  import Plus from '@lucide/svelte/icons/plus';
  import Search from '@lucide/svelte/icons/search';
  import type { HTMLAnchorAttributes } from 'svelte/elements';
  import type { Item } from '../../main/api/items.ts';
  import { walkLinks } from '../components/walk.ts';
  import logo from '../icon.svg';
  import { iconOf } from '../items/icons.ts';
  import ItemMenu from '../items/ItemMenu.svelte';
  import { KINDS, routeOf, sizeOf } from '../items/kinds.ts';
  import { toHash } from '../state/address.ts';
  import { dialog } from '../state/dialog.svelte.ts';
  import { type Route, route } from '../state/route.svelte.ts';
  import { unsaved } from '../state/unsaved.svelte.ts';
  import { workspace } from '../state/workspace.svelte.ts';
  import { counted } from '../wording.ts';
  import { CREATE, currentItem, NEW_GRAMMAR } from './actions.ts';
  import { enterView } from './focus.ts';
  import Palette from './Palette.svelte';
  import { PLACES } from './places.ts';

  const MODIFIER = navigator.userAgent.includes('Mac') ? '⌘' : 'Ctrl ';
  let nav: HTMLElement;
  let menuFor: number | undefined = $state();

  /** The Tab key stops at one link, and the arrows walk the rest. */
  let walkedTo: string | undefined = $state();
  const current = $derived.by(() => {
    const item = currentItem();
    const here = item
      ? routeOf(item)
      : PLACES.find((place) => place.route.view === route.current?.view)?.route;
    return here && toHash(here);
  });
  const stop = $derived(walkedTo ?? current ?? toHash(PLACES[0].route));

  function linkTo(to: Route): HTMLAnchorAttributes {
    const href = toHash(to);
    return {
      href,
      tabindex: href === stop ? 0 : -1,
      'aria-current': href === current ? 'page' : undefined,
      onfocus: () => (walkedTo = href),
      onkeydown(event) {
        if (event.key === 'ArrowRight' && !event.altKey) {
          event.preventDefault();
          enterView();
        } else if (event.key !== 'ArrowLeft') walkLinks(event, nav);
      },
    };
  }

  $effect(() => {
    void [current, workspace.items.length];
    walkedTo = undefined;
  });
  $effect(() => {
    void current;
    nav.querySelector('[aria-current]')?.scrollIntoView({ block: 'nearest' });
  });

  function openMenu(event: MouseEvent, item: Item): void {
    event.preventDefault();
    menuFor = item.id;
  }
</script>

<nav aria-label="Workspace" bind:this={nav}>
  <div class="top">
    <img src={logo} alt="" width="20" height="20" />
    <strong class="spacer">Coppice</strong>
    <button class="button quiet small icon" aria-label="Back" title="Back" onclick={() => history.back()}>
      <ChevronLeft size={16} />
    </button>
    <button
      class="button quiet small icon"
      aria-label="Forward"
      title="Forward"
      onclick={() => history.forward()}
    >
      <ChevronRight size={16} />
    </button>
  </div>
  <div class="places">
    <button class="entry" onclick={() => dialog.open(Palette, {})}>
      <Search size={15} /><span class="spacer">Commands</span><kbd>{MODIFIER}K</kbd>
    </button>
    {#each PLACES as place (place.label)}
      <a class="entry" {...linkTo(place.route)}>
        <place.icon size={15} />{place.label}
      </a>
    {/each}
  </div>
  <div class="lists">
    {#each Object.keys(KINDS) as Item['kind'][] as kind (kind)}
      {@const { label, action } = CREATE[kind]}
      <div class="heading">
        <h2 class="caption spacer">{KINDS[kind].heading}</h2>
        {#if kind === 'grammar'}
          <button
            class="button quiet small icon"
            aria-label={NEW_GRAMMAR.label}
            title={NEW_GRAMMAR.label}
            onclick={NEW_GRAMMAR.action}
          >
            <SquarePen size={13} />
          </button>
        {/if}
        <button class="button quiet small icon" aria-label={label} title={label} onclick={action}>
          <Plus size={14} />
        </button>
      </div>
      <ul aria-label={KINDS[kind].heading}>
        {#each workspace.items.filter((item) => item.kind === kind) as item (item.id)}
          {@const Icon = iconOf(item)}
          {@const { count, unit } = sizeOf(item)}
          <li>
            <a
              class="entry"
              {...linkTo(routeOf(item))}
              title="{item.name}: {counted(count, unit)}"
              oncontextmenu={(event) => openMenu(event, item)}
            >
              <Icon size={15} /><span class="truncate">{item.name}</span>
              {#if unsaved.has(item.id)}<span class="unsaved" role="img" aria-label="Unsaved changes"
                ></span>{/if}
            </a>
            <span class="more">
              <ItemMenu
                {item}
                small
                tabindex={toHash(routeOf(item)) === stop ? 0 : -1}
                bind:open={() => menuFor === item.id, (open) => (menuFor = open ? item.id : undefined)}
              />
            </span>
          </li>
        {:else}
          <li class="none hint">{workspace.loaded ? 'None yet' : ''}</li>
        {/each}
      </ul>
    {/each}
  </div>
</nav>

<style>
  nav {
    display: flex;
    min-height: 0;
    flex-direction: column;
    border-right: 1px solid var(--border);
    background: var(--bg-subtle);
    user-select: none;
  }
  .top {
    display: flex;
    flex: none;
    align-items: center;
    height: 56px;
    padding: 0 var(--space-2) 0 14px;
  }
  strong {
    margin-left: var(--space-2);
    font-size: var(--text-lg);
    font-weight: 600;
    letter-spacing: -0.01em;
  }
  .places {
    padding: 0 var(--space-2) var(--space-2);
    border-bottom: 1px solid var(--border);
  }
  .lists {
    padding: 0 var(--space-2) var(--space-4);
    overflow: auto;
    scroll-padding: var(--space-4);
  }
  .entry {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    width: 100%;
    height: var(--control-height);
    padding: 0 var(--space-2);
    border-radius: var(--radius);
    outline-offset: -2px;
    color: var(--text);
    text-align: left;
    text-decoration: none;
  }
  .entry :global(svg) {
    color: var(--text-muted);
  }
  .entry:hover,
  li:hover .entry {
    background: var(--bg-hover);
  }
  .entry[aria-current],
  li:hover .entry[aria-current] {
    background: var(--bg-active);
    font-weight: 500;
  }
  .entry[aria-current] :global(svg) {
    color: var(--accent);
  }
  .heading {
    display: flex;
    align-items: center;
    justify-content: space-between;
    margin-top: var(--space-4);
    padding: 0 2px 2px var(--space-2);
  }
  .heading:first-child {
    margin-top: var(--space-2);
  }
  ul {
    margin: 0;
    padding: 0;
    list-style: none;
  }
  li {
    position: relative;
  }
  li:is(:hover, :has(:focus-visible), :has(:global([aria-expanded='true']))) .entry {
    padding-right: 28px;
  }
  .more {
    position: absolute;
    top: 2px;
    right: 2px;
    display: flex;
    opacity: 0;
  }
  li:is(:hover, :has(:focus-visible)) .more,
  .more:has(:global([aria-expanded='true'])) {
    opacity: 1;
  }
  .none {
    height: var(--control-height);
    padding: var(--space-1) var(--space-2);
  }
  .unsaved {
    flex: none;
    width: 6px;
    height: 6px;
    border-radius: 50%;
    background: var(--accent);
  }
</style>
