<script lang="ts">
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import { CHILDREN_A_PAGE, type Neighbourhood } from '../../../core/typed/browse/neighbourhood.ts';
  import { imageExports } from '../../export/figures.ts';
  import GraphCanvas from '../../graph/GraphCanvas.svelte';
  import FigureBar from '../../panes/FigureBar.svelte';
  import { pageMeasure } from '../../tree/measure.ts';
  import { drawTypes, openingAtType } from './draw-types.ts';

  interface Props {
    around: Neighbourhood;
    onpick: (name: string) => void;
    onpage: (page: number) => void;
  }

  const { around, onpick, onpage }: Props = $props();

  const { types, children, page, moreBounds } = $derived(around);
  const diagram = $derived(drawTypes(types, pageMeasure()));
  const title = $derived(`Types around ${types[0].name}`);
  const last = $derived(Math.min(children, (page + 1) * CHILDREN_A_PAGE));
  const legend = $derived(
    types.some(({ glb }) => glb)
      ? `glb: a greatest lower bound that no file defines${moreBounds > 0 ? ` (${moreBounds} more not shown)` : ''}`
      : 'Supertypes stand to the left',
  );

  let pointed: string | undefined = $state();

  function onkey(key: string): boolean {
    if (key === 'PageDown' && last < children) onpage(page + 1);
    else if (key === 'PageUp' && page > 0) onpage(page - 1);
    else return false;
    return true;
  }
</script>

<div class="fill">
  <FigureBar title={pointed ?? legend} muted what="the graph" exports={imageExports('types', title, diagram)}>
    {#if children > CHILDREN_A_PAGE}
      <span class="hint pages">Children {page * CHILDREN_A_PAGE + 1}–{last} of {children}</span>
      <button
        class="button quiet small icon"
        aria-label="Earlier children"
        disabled={page === 0}
        onclick={() => onpage(page - 1)}
      >
        <ChevronLeft size={14} />
      </button>
      <button
        class="button quiet small icon"
        aria-label="Later children"
        disabled={last === children}
        onclick={() => onpage(page + 1)}
      >
        <ChevronRight size={14} />
      </button>
    {/if}
  </FigureBar>
  <GraphCanvas
    {diagram}
    subject={around}
    label={title}
    opening={openingAtType}
    keys="Arrows walk the graph, Enter goes to a type, and Page Down shows more children."
    {onkey}
    onpoint={(description) => (pointed = description)}
    onpick={(at) => onpick(types[at].name)}
  />
</div>

<style>
  .pages {
    white-space: nowrap;
  }
</style>
