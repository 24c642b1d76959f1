<script lang="ts">
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import Download from '@lucide/svelte/icons/download';
  import { CHILDREN_A_PAGE, type Neighbourhood } from '../../../core/typed/browse/neighbourhood.ts';
  import Menu from '../../components/Menu.svelte';
  import { neighbour } from '../../graph/diagram.ts';
  import { messageOf } from '../../state/message.ts';
  import { textAttributes, themed } from '../../tree/drawing.ts';
  import { IMAGE_FORMATS, saveFigure } from '../../tree/export.ts';
  import type { Box } from '../../tree/layout.ts';
  import { pageMeasure } from '../../tree/measure.ts';
  import Viewport from '../../tree/Viewport.svelte';
  import { drawTypes, openingAtType } from './draw-types.ts';

  interface Props {
    around: Neighbourhood;
    onpick: (name: string) => void;
    onpage: (page: number) => void;
  }

  const { around, onpick, onpage }: Props = $props();

  const uid = $props.id();
  const { types, children, page, moreBounds } = $derived(around);
  const diagram = $derived(drawTypes(types, pageMeasure()));
  const title = $derived(`Types around ${types[0].name}`);
  const last = $derived(Math.min(children, (page + 1) * CHILDREN_A_PAGE));
  const legend = $derived(
    types.some(({ glb }) => glb)
      ? `glb: a greatest lower bound that no file defines${moreBounds > 0 ? ` (${moreBounds} more not shown)` : ''}`
      : 'Supertypes stand to the left',
  );

  let viewport: { show(box: Box): void };
  let keyboard = $state(false);
  let failure = $state('');
  let cursor = $derived.by(() => (void around, 0));
  let hovered = $derived.by((): number | null => (void around, null));
  const index = $derived(hovered ?? (keyboard ? cursor : null));
  const marked = $derived(index === null ? undefined : diagram.nodes[index]);

  function onkey(key: string): boolean {
    if (key === 'Enter' || key === ' ') onpick(types[cursor].name);
    else if (key === 'PageDown' && last < children) onpage(page + 1);
    else if (key === 'PageUp' && page > 0) onpage(page - 1);
    else if (key.startsWith('Arrow') || key === 'Home') {
      [hovered, cursor] = [null, key === 'Home' ? 0 : neighbour(diagram, cursor, key)];
      viewport.show(diagram.nodes[cursor].box);
    } else return false;
    return true;
  }

  const images = IMAGE_FORMATS.map((format) => ({
    label: format.label,
    action(): void {
      failure = '';
      saveFigure({ drawing: diagram, title }, format, 'types').catch((error: unknown) => {
        failure = `The drawing was not exported: ${messageOf(error)}`;
      });
    },
  }));
</script>

<div class="fill">
  <div class="toolbar">
    <span class="hint spacer truncate" title={legend}>{marked?.description ?? legend}</span>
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
    <Menu label="Export the graph" class="button quiet small icon" items={images}>
      <Download size={14} />
    </Menu>
  </div>
  {#if failure}<p class="error" role="alert">{failure}</p>{/if}
  <Viewport
    bind:this={viewport}
    bind:keyboard
    drawing={diagram}
    subject={around}
    opening={openingAtType}
    role="listbox"
    label={title}
    active="{uid}-{cursor}"
    keys="Arrows walk the graph, Enter goes to a type, and Page Down shows more children."
    {onkey}
    onhover={(next) => (hovered = next)}
    onpick={(at) => onpick(types[at].name)}
  >
    {#if marked}
      <path d={marked.marks.path} />
      <rect class="marked" {...marked.box} rx="5" />
    {/if}
    {#each diagram.nodes as { box, texts, description }, at (at)}
      <g id="{uid}-{at}" role="option" aria-label={description} aria-selected={at === cursor} data-index={at}>
        <rect {...box} />
        {#each texts as text, line (line)}<text {...textAttributes(text, themed)}>{text.text}</text>{/each}
      </g>
    {/each}
  </Viewport>
</div>

<style>
  .toolbar {
    gap: var(--space-1);
    padding: 0 var(--space-2) 0 var(--space-4);
  }
  .pages {
    padding-left: var(--space-2);
    white-space: nowrap;
  }
  g {
    cursor: pointer;
  }
  rect {
    fill: transparent;
  }
  path,
  .marked {
    fill: none;
    stroke: var(--accent);
    stroke-width: 2;
  }
</style>
