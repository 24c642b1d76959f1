<script lang="ts">
  import { tick } from 'svelte';
  import { baselineUnder, type Drawing, textAttributes, themed } from './drawing.ts';
  import type { Box } from './layout.ts';
  import { isLabel, type NodeSelection, type OutlineNode } from './outline.ts';
  import Viewport from './Viewport.svelte';
  import { step } from './walk.ts';

  interface Props {
    drawing: Drawing;
    /** The view starts afresh when this changes. */
    subject: string;
    label: string;
    selection?: NodeSelection;
    ontoggle: (node: OutlineNode) => void;
    /** With this, a click or Enter picks a node, and a double click or Space folds it. */
    onnode?: (node: OutlineNode) => void;
  }

  let { drawing, subject, label, selection, ontoggle, onnode }: Props = $props();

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
  const markedWords = $derived(marked ? baselineUnder(drawing, marked) : []);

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

  /** A word stands for the label above it. */
  function select(node: OutlineNode): void {
    cursorId = node.id;
    selection?.onselect(isLabel(node) ? node.id : (node.parent ?? 0));
  }

  function pick(node: OutlineNode): void {
    cursorId = node.id;
    void viewport.hold(cursor.box, async () => {
      onnode?.(node);
      await tick();
      return cursor.box;
    });
  }

  function onpick(index: number): void {
    const { node } = drawing.nodes[index];
    if (onnode) pick(node);
    else if (selection) select(node);
    else if (isLabel(node)) toggle(node);
  }

  function onkey(key: string): boolean {
    if (key.startsWith('Arrow') || key === 'Home') {
      select(step(drawing, cursor.node, key, !!onnode));
      hovered = null;
      viewport.show({ ...cursor.box, height: drawing.height - cursor.box.y });
    } else if (key === 'Enter' && onnode) pick(cursor.node);
    else if (key === 'Enter' || key === ' ') toggle(cursor.node);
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
  keys="Arrows walk the tree{onnode ? ', Enter picks a node and Space' : ' and Enter'} folds a phrase."
  {onkey}
  onhover={(index) => (hovered = index === null ? null : drawing.nodes[index].node)}
  {onpick}
>
  {#each markedWords as { x, y, width, height } (x)}
    <rect class="marked" {x} {y} {width} {height} rx="5" />
  {/each}
  {#each drawing.nodes as drawn, index (index)}
    {@const { node, box, leaf } = drawn}
    {@const folds = !leaf && node.kind === 'phrase' && node.children.length > 0}
    {@const own = !leaf && isLabel(node)}
    <!-- svelte-ignore a11y_interactive_supports_focus (the viewport keeps the focus) -->
    <g
      id="{uid}-{index}"
      role="treeitem"
      aria-label={drawn.description}
      aria-level={node.depth + (leaf && isLabel(node) ? 2 : 1)}
      aria-expanded={folds ? !drawn.collapsed : undefined}
      aria-selected={selection ? own && node.id === selection.id : drawn === cursor}
      data-index={index}
      class:leaf
      class:selectable={selection}
      class:pickable={onnode}
      class:sharing={own && selection?.sharing.includes(node.id)}
      ondblclick={() => (selection ?? onnode) && toggle(node)}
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

  [aria-expanded],
  .pickable[role='treeitem'],
  .selectable[role='treeitem'] {
    cursor: pointer;
  }

  .marked,
  [role='treeitem']:not(.leaf):hover rect {
    fill: color-mix(in srgb, var(--accent) 16%, transparent);
  }

  .sharing rect {
    fill: var(--accent-soft);
    stroke: var(--accent);
    stroke-dasharray: 3 2.5;
  }

  .selectable[aria-selected='true'] rect {
    fill: var(--accent-soft);
    stroke: var(--accent);
    stroke-width: 1.5;
    stroke-dasharray: none;
  }

  .cursor rect {
    stroke: var(--accent);
    stroke-width: 2;
  }
</style>
