<script lang="ts">
  import Loaded from '../components/Loaded.svelte';
  import { loader } from '../state/loader.svelte.ts';
  import type { Chart } from './chart.ts';

  interface Props {
    chart: Chart;
    wide?: boolean;
    /** For a plot above a table of the same points: it has no frame, and the Tab key passes over its links. */
    beside?: boolean;
  }

  const { chart, wide = false, beside = false }: Props = $props();
  const plotting = loader(() => import('./draw.ts'));
  let width = $state(0);
</script>

<figure class:card={!beside} class:wide>
  <figcaption>{chart.title}</figcaption>
  <Loaded from={plotting}>
    {#snippet children({ draw })}
      <div
        class="plot"
        bind:clientWidth={width}
        {@attach (node) => {
          if (width > 0) node.replaceChildren(draw(chart, width));
          if (beside) for (const link of node.querySelectorAll('a')) link.tabIndex = -1;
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
    margin-bottom: var(--space-2);
    font-weight: 600;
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
  .plot :global(a:is(:hover, :focus-visible) rect) {
    fill: var(--accent);
    fill-opacity: 0.16;
  }
</style>
