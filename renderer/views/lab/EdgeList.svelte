<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import { tick } from 'svelte';
  import type { ChartEdge } from '../../../core/typed/browse/chart-browser.ts';
  import { edgeNotes } from '../../../core/typed/browse/wording.ts';

  interface Props {
    tokens: readonly string[];
    edges: readonly ChartEdge[];
    current: ChartEdge;
    picked: readonly ChartEdge[];
    onmove: (edge: ChartEdge) => void;
    ontoggle: (edge: ChartEdge) => void;
  }

  const { tokens, edges, current, picked, onmove, ontoggle }: Props = $props();

  /** A chart may have tens of thousands of edges, so they are added as the list is scrolled. */
  const BATCH = 200;
  const STEPS: Partial<Record<string, number>> = {
    ArrowDown: 1,
    ArrowUp: -1,
    PageDown: 12,
    PageUp: -12,
    Home: -Infinity,
    End: BATCH,
  };

  const id = $props.id();
  let wanted = $derived.by(() => (void edges, BATCH));
  const cursor = $derived(edges.indexOf(current));
  const shown = $derived(edges.slice(0, Math.max(wanted, cursor + BATCH / 2)));
  const spans = $derived([...Map.groupBy(shown, ({ start, end }) => `${start}-${end}`)]);

  $effect(() => {
    const row = `${id}-${current.id}`;
    void tick().then(() => document.getElementById(row)?.scrollIntoView({ block: 'nearest' }));
  });

  function onkeydown(event: KeyboardEvent): void {
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    const step = STEPS[event.key];
    if (step) onmove(edges[Math.max(0, Math.min(edges.length - 1, cursor + step))]);
    else if (event.key === ' ') ontoggle(current);
    else return;
    event.preventDefault();
  }

  function onclick({ target, ctrlKey, metaKey, shiftKey }: MouseEvent, edge: ChartEdge): void {
    onmove(edge);
    if (ctrlKey || metaKey || shiftKey || (target instanceof Element && target.closest('.tick')))
      ontoggle(edge);
  }

  function onscroll({ currentTarget: list }: Event & { currentTarget: Element }): void {
    if (list.scrollTop + 2 * list.clientHeight > list.scrollHeight) wanted = shown.length + BATCH;
  }
</script>

<div
  class="edges"
  role="listbox"
  tabindex="0"
  aria-label="Edges. Space ticks one, to try rules on it"
  aria-multiselectable="true"
  aria-activedescendant={cursor < 0 ? undefined : `${id}-${current.id}`}
  {onkeydown}
  {onscroll}
>
  {#each spans as [key, own] (key)}
    {@const [{ start, end }] = own}
    {@const words = tokens.slice(start, end).join(' ')}
    <div role="group" aria-label={words}>
      <div class="span" aria-hidden="true">
        <span class="words truncate" dir="auto">{words}</span>
        <span class="hint">{end - start > 1 ? `${start + 1}–${end}` : end}</span>
      </div>
      {#each own as edge (edge.id)}
        <!-- svelte-ignore a11y_click_events_have_key_events, a11y_interactive_supports_focus (the list has the keys) -->
        <div
          id="{id}-{edge.id}"
          role="option"
          class:current={edge === current}
          aria-selected={picked.includes(edge)}
          title={[edge.rule, ...edgeNotes(edge)].join(', ')}
          onclick={(event) => onclick(event, edge)}
        >
          <span class="tick">
            {#if picked.includes(edge)}<Check size={12} />{/if}
          </span>
          <span class="id hint">{edge.id}</span>
          {#if edge.label !== edge.rule}<strong>{edge.label}</strong>{/if}
          <span class="spacer truncate">
            {edge.rule} <span class="hint">{edge.daughters.join(' ')}</span>
          </span>
          {#if edge.packedInto !== null}<span class="badge">in {edge.packedInto}</span>{/if}
          {#if edge.partial}<span class="badge">stem</span>{/if}
          {#if edge.inReading}<span class="badge accent">reading</span>{/if}
        </div>
      {/each}
    </div>
  {/each}
</div>

<style>
  .edges {
    flex: 1;
    min-height: 0;
    overflow-y: auto;
    outline-offset: -2px;
    scroll-padding-top: 30px;
    user-select: none;
  }
  .span,
  [role='option'] {
    display: flex;
    align-items: center;
    gap: 6px;
    height: 26px;
    padding: 0 var(--space-3) 0 var(--space-4);
    white-space: nowrap;
  }
  .span {
    position: sticky;
    top: 0;
    justify-content: space-between;
    background: var(--bg-subtle);
    font-size: var(--text-lg);
  }
  [role='option'] {
    font-size: var(--text-sm);
    cursor: pointer;
  }
  [role='option']:hover {
    background: var(--bg-hover);
  }
  [role='option'].current {
    background: var(--accent-soft);
  }
  .tick {
    display: grid;
    flex: none;
    place-content: center;
    width: 15px;
    height: 15px;
    border: 1px solid var(--line);
    border-radius: var(--radius-sm);
  }
  [aria-selected='true'] .tick {
    border-color: var(--accent);
    background: var(--accent);
    color: var(--on-accent);
  }
  .id {
    min-width: 3ch;
    font-variant-numeric: tabular-nums;
    text-align: right;
  }
  strong {
    font-weight: 600;
  }
</style>
