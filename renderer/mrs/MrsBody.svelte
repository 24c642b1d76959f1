<script lang="ts">
  import { untrack } from 'svelte';
  import type { Mrs } from '../../core/mrs/mrs.ts';
  import { arrowsWalk } from '../panes/arrows.ts';
  import type { Side } from '../tree/differences.ts';
  import type { VariablePointer } from './pointer.svelte.ts';
  import { tiedTo } from './variables.ts';

  interface Props {
    mrs: Mrs;
    label: string;
    pointer: VariablePointer;
    /** The places that differ from another MRS, as `MrsDifference` names them. */
    differing?: ReadonlySet<string | null>;
    side?: Side;
  }

  let { mrs, label, pointer, differing, side }: Props = $props();

  const tied = $derived(tiedTo(mrs, pointer.current));
  const hook = $derived(Object.entries({ TOP: mrs.top, INDEX: mrs.index }));
  const constraints = $derived(Object.entries({ HCONS: mrs.hcons, ICONS: mrs.icons }));
  const differs = (place: string): boolean => differing?.has(place) ?? false;
  let body: HTMLElement;

  $effect(() => {
    if (differing) body.querySelector('.differs')?.scrollIntoView({ block: 'center' });
  });
</script>

{#snippet variable(name: string)}
  <button
    class="variable"
    class:used={name === pointer.current}
    class:tied={tied.has(name)}
    tabindex="-1"
    onpointerenter={() => (pointer.hovered = name)}
    onpointerleave={() => (pointer.hovered = null)}
    onfocus={() => ([pointer.focused, pointer.hovered] = [name, null])}
    onblur={() => untrack(() => (pointer.focused = null))}
  >
    {name}
  </button>
{/snippet}

{#snippet role(name: string, value: string, place: string)}
  <span class="pair" class:differs={differs(place)}>
    <span class="name">{name}</span>{@render variable(value)}
  </span>
{/snippet}

<!-- svelte-ignore a11y_no_noninteractive_tabindex (one stop for Tab, and then arrows) -->
<div
  class={['body', side]}
  role="group"
  aria-label="{label}. Arrows walk the variables."
  tabindex="0"
  bind:this={body}
  {@attach arrowsWalk('.row')}
>
  {#if mrs.top ?? mrs.index}
    <span class="caption">HOOK</span>
    <div class="row pairs">
      {#each hook as [name, value] (name)}{#if value}{@render role(name, value, name)}{/if}{/each}
    </div>
  {/if}
  <span class="caption">RELS</span>
  <div class="rels">
    {#each mrs.rels as { predicate, label: handle, args, constants }, at (at)}
      <div class="row" class:differs={differs(`RELS ${at}`)}>
        <span class="pair" class:differs={differs(`RELS ${at} LBL`)} title="LBL">
          {#if handle}{@render variable(handle)}{/if}
        </span>
        <bdi class="predicate">{predicate}</bdi>
        <span class="pairs">
          {#each constants as [name, text] (name)}
            <span class="pair"><span class="name">{name}</span><bdi class="words">“{text}”</bdi></span>
          {/each}
          {#each args as [name, value] (name)}{@render role(name, value, `RELS ${at} ${name}`)}{/each}
        </span>
      </div>
    {:else}<span class="muted">None</span>{/each}
  </div>
  {#each constraints as [list, all] (list)}
    {#if all}
      <span class="caption">{list}</span>
      <div class="row pairs wide">
        {#each all as [left, relation, right], at (at)}
          <span class="pair" class:differs={differs(`${list} ${at}`)}>
            {@render variable(left)}<span class="name">{relation}</span>{@render variable(right)}
          </span>
        {:else}<span class="pair muted">None</span>{/each}
      </div>
    {/if}
  {/each}
  {#if Object.keys(mrs.properties).length > 0}
    <span class="caption">Variables</span>
    <div class="variables">
      {#each Object.entries(mrs.properties) as [owner, properties] (owner)}
        <div class="row">
          <span class="pair">{@render variable(owner)}</span>
          <span class="pairs">
            {#each properties as [name, value] (name)}
              <span class="pair" class:differs={differs(`${owner} ${name}`)}>
                <span class="name">{name}</span>{value}
              </span>
            {/each}
          </span>
        </div>
      {/each}
    </div>
  {/if}
</div>

<style>
  .body {
    display: grid;
    flex: 1;
    grid-template-columns: auto minmax(0, 1fr);
    align-content: start;
    align-items: baseline;
    gap: var(--space-3);
    min-height: 0;
    padding: var(--space-3) var(--space-4);
    overflow: auto;
    outline-offset: -2px;
    font-size: var(--text-sm);
  }

  .rels,
  .variables {
    display: grid;
    grid-template-columns: auto fit-content(50%) minmax(0, 1fr);
    gap: 0 var(--space-2);
  }

  .variables {
    grid-template-columns: auto minmax(0, 1fr);
  }

  :is(.rels, .variables) > .row {
    display: grid;
    grid-column: 1 / -1;
    grid-template-columns: subgrid;
    align-items: baseline;
  }

  .rels > .row + .row {
    border-top: 1px solid var(--border);
  }

  .predicate {
    font-weight: 600;
    text-align: left;
    overflow-wrap: anywhere;
  }

  .pairs {
    display: flex;
    flex-wrap: wrap;
    align-items: baseline;
    gap: 0 var(--space-1);
  }

  .wide {
    column-gap: var(--space-3);
  }

  .pair {
    display: inline-flex;
    align-items: baseline;
    gap: 3px;
    padding-inline: 3px 1px;
    white-space: nowrap;
  }

  .name {
    color: var(--text-muted);
    font-size: var(--text-xs);
  }

  .variable {
    min-width: 24px;
    height: 24px;
    padding-inline: 3px;
    border-radius: var(--radius-sm);
    outline-offset: 0;
    color: var(--accent);
    font: 500 var(--text-sm) var(--font-mono);
  }

  .tied {
    box-shadow: inset 0 0 0 1px var(--accent);
  }

  .used {
    background: var(--accent);
    color: var(--on-accent);
  }

  .differs {
    border-radius: 2px;
    outline: 1px solid var(--side-a);
    outline-offset: -1px;
    background: var(--side-a-soft);
  }

  .b .differs {
    border-radius: 6px;
    outline: 1px dashed var(--side-b);
    background: var(--side-b-soft);
  }

  @container (width < 520px) {
    .body {
      grid-template-columns: minmax(0, 1fr);
      gap: 0;
      padding-inline: var(--space-3) var(--space-2);
    }

    .caption:not(:first-child) {
      margin-top: var(--space-2);
    }
  }
</style>
