<script lang="ts">
  import { untrack } from 'svelte';
  import Loaded from '../components/Loaded.svelte';
  import { loader } from '../state/loader.svelte.ts';
  import type { Chart } from './chart.ts';
  import { makeWalkable, pointAt } from './links.ts';

  interface Props {
    chart: Chart;
    wide?: boolean;
    /** For a plot above a table of the same points: it has no frame, and the Tab key passes over its links. */
    beside?: boolean;
  }

  const { chart, wide = false, beside = false }: Props = $props();
  const plotting = loader(() => import('./draw.ts'));
  let width = $state(0);
  let pointed: string | null = $state(null);

  function show(node: HTMLElement, drawing: Element): void {
    const focused = Array.from(node.querySelectorAll('a')).findIndex(
      (link) => link === document.activeElement,
    );
    node.replaceChildren(drawing);
    if (beside) for (const link of node.querySelectorAll('a')) link.tabIndex = -1;
    else makeWalkable(node, Math.max(0, focused));
    if (focused >= 0 && !beside) node.querySelectorAll('a').item(focused)?.focus();
  }
</script>

<figure
  class:card={!beside}
  class:wide
  onfocusin={(event) => (pointed = pointAt(event))}
  onfocusout={() => (pointed = null)}
  onpointerover={(event) => (pointed = pointAt(event))}
  onpointerleave={() => (pointed = null)}
>
  <figcaption>
    <span class="truncate">{chart.title}</span>
    <span class="hint number truncate spacer" aria-hidden="true">{pointed}</span>
  </figcaption>
  <Loaded from={plotting}>
    {#snippet children({ draw })}
      <div
        class="plot"
        bind:clientWidth={width}
        {@attach (node) => {
          if (width === 0) return;
          const drawing = draw(chart, width);
          untrack(() => show(node, drawing));
        }}
      ></div>
    {/snippet}
  </Loaded>
</figure>

<style>
  figure {
    min-width: 0;
    padding: var(--space-3) var(--space-4);
  }
  .wide {
    grid-column: 1 / -1;
  }
  figcaption {
    display: flex;
    align-items: baseline;
    gap: var(--space-3);
    margin-bottom: var(--space-2);
    font-weight: 600;
  }
  .hint {
    text-align: right;
  }
  .plot {
    color: var(--text-muted);
  }
  .plot :global(svg) {
    display: block;
    max-width: 100%;
    overflow: visible;
    font: var(--text-xs) var(--font-ui);
  }
  .plot :global(a:focus-visible) {
    outline: none;
  }
  .plot :global(a:focus-visible > *) {
    stroke: var(--accent);
    stroke-width: 1.5;
  }
  .plot :global(a:is(:hover, :focus-visible) > *) {
    fill: var(--accent);
    fill-opacity: 0.16;
  }
</style>
