<script lang="ts">
  import { tick } from 'svelte';
  import { baselineUnder, type Drawing, textAttributes, themed } from './drawing.ts';
  import type { Box } from './layout.ts';
  import { isLabel, type OutlineNode } from './outline.ts';
  import Viewport from './Viewport.svelte';
  import { step } from './walk.ts';

  interface Props {
    drawing: Drawing;
    /** The view starts afresh when this changes. */
    subject: string;
    label: string;
    ontoggle: (node: OutlineNode) => void;
  }

  let { drawing, subject, label, ontoggle }: Props = $props();

  const uid = $props.id();
  let viewport: { show(box: Box): void; hold(before: Box, change: () => Promise<Box>): Promise<void> };

  function afresh<T>(value: T): T {
    void subject;
    return value;
  }
  let cursorId = $derived(afresh(0));
  let hovered = $derived(afresh<OutlineNode | null>(null));
  let keyboard = $state(false);

  const cursor = $derived(drawing.nodes.find(({ node }) => node.id === cursorId) ?? drawing.nodes[0]);
  const marked = $derived(hovered ?? (keyboard ? cursor.node : null));
  const markedWords = $derived(marked && baselineUnder(drawing, marked));

  function toggle(node: OutlineNode): void {
    cursorId = node.id;
    if (node.kind !== 'phrase' || node.children.length === 0) return;
    void viewport.hold(cursor.box, async () => {
      ontoggle(node);
      await tick();
      hovered = null;
      return cursor.box;
    });
  }

  function onkey(key: string): boolean {
    if (key.startsWith('Arrow') || key === 'Home') {
      cursorId = step(drawing, cursor.node, key).id;
      hovered = null;
      viewport.show({ ...cursor.box, height: drawing.height - cursor.box.y });
    } else if (key === 'Enter' || key === ' ') toggle(cursor.node);
    else return false;
    return true;
  }
</script>

<Viewport
  bind:this={viewport}
  bind:keyboard
  {drawing}
  {subject}
  {label}
  role="tree"
  active="{uid}-{drawing.nodes.indexOf(cursor)}"
  keys="Arrows walk the tree and Enter folds a phrase."
  {onkey}
  onhover={(index) => (hovered = index === null ? null : drawing.nodes[index].node)}
  onpick={(index) => isLabel(drawing.nodes[index].node) && toggle(drawing.nodes[index].node)}
>
  {#if markedWords}
    {@const { x, y, width, height } = markedWords}
    <rect class="marked" {x} {y} {width} {height} rx="5" />
  {/if}
  {#each drawing.nodes as drawn, index (index)}
    {@const { node, box, leaf } = drawn}
    {@const folds = !leaf && node.kind === 'phrase' && node.children.length > 0}
    <g
      id="{uid}-{index}"
      role="treeitem"
      aria-label={drawn.description}
      aria-level={node.depth + (leaf && isLabel(node) ? 2 : 1)}
      aria-expanded={folds ? !drawn.collapsed : undefined}
      aria-selected={drawn === cursor}
      data-index={index}
      class:leaf
      class:cursor={keyboard && drawn === cursor}
    >
      <rect x={box.x} y={box.y} width={box.width} height={box.height} rx="5" />
      {#each drawn.texts as text, line (line)}<text {...textAttributes(text, themed)}>
          {text.text}
        </text>{/each}
    </g>
  {/each}
</Viewport>

<style>
  rect {
    fill: transparent;
  }

  [role='treeitem'] {
    cursor: default;
  }

  [aria-expanded] {
    cursor: pointer;
  }

  .marked,
  [role='treeitem']:not(.leaf):hover rect {
    fill: color-mix(in srgb, var(--accent) 16%, transparent);
  }

  .cursor rect {
    stroke: var(--accent);
    stroke-width: 2;
  }
</style>
