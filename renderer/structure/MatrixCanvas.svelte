<script lang="ts">
  import { tick } from 'svelte';
  import { openingAtTop } from '../tree/camera.ts';
  import { textAttributes, themed } from '../tree/drawing.ts';
  import type { Box, Size } from '../tree/layout.ts';
  import Viewport from '../tree/Viewport.svelte';
  import type { MatrixDrawing } from './draw-matrix.ts';
  import { describeEntry, type Entry, firstUse, stepFrom } from './matrix.ts';
  import { ROOT_KEY } from './rows.ts';

  interface Props {
    drawing: MatrixDrawing;
    /** The view starts afresh when this changes. */
    subject: unknown;
    label: string;
    extent?: Size;
    ontoggle: (node: number) => void;
    onpoint?: (node: number | null) => void;
  }

  let { drawing, subject, label, extent, ontoggle, onpoint }: Props = $props();

  const uid = $props.id();
  let viewport: { show(box: Box): void; hold(before: Box, change: () => Promise<Box>): Promise<void> };
  let keyboard = $state(false);
  /** By their keys, which outlast a fold. */
  let on = $derived.by((): { cursor: string; hovered: string | null } => {
    void subject;
    return { cursor: ROOT_KEY, hovered: null };
  });

  const matrix = $derived(drawing.nodes.map(({ entry }) => entry));
  const cursor = $derived(drawing.nodes.find(({ entry }) => entry.key === on.cursor) ?? drawing.nodes[0]);
  const pointed = $derived(matrix.find(({ key }) => key === on.hovered) ?? (keyboard ? cursor.entry : null));

  $effect(() => {
    onpoint?.(pointed?.node ?? null);
  });

  function toggle({ key, node }: Entry): void {
    on = { cursor: key, hovered: null };
    void viewport.hold(cursor.box, async () => {
      ontoggle(node);
      await tick();
      return cursor.box;
    });
  }

  function goTo({ key }: Entry): void {
    on = { cursor: key, hovered: null };
    const { box, level } = cursor;
    const height = cursor.entry.label ? Math.min(box.height, 40) : 20;
    viewport.show({ ...box, y: cursor.entry.label ? level - height / 2 : box.y, height });
  }

  function onkey(key: string): boolean {
    const next = stepFrom(matrix, cursor.entry, key);
    if (next === 'toggle') toggle(cursor.entry);
    else if (next) goTo(next);
    return next !== null;
  }

  function onhover(index: number | null): void {
    const hovered = index === null ? null : matrix[index].key;
    if (hovered !== on.hovered) on = { ...on, hovered };
  }

  /** A stray click between the rows of the whole does not fold it away. */
  function onpick(index: number): void {
    const entry = matrix[index];
    if (entry.folded || (entry.size > 0 && entry.parent !== null)) toggle(entry);
    else if (entry.form === 'reference') goTo(firstUse(matrix, entry));
  }
</script>

<Viewport
  bind:this={viewport}
  bind:keyboard
  {drawing}
  {subject}
  {label}
  opening={(content, frame, focus) => openingAtTop(content, frame, focus, extent)}
  role="tree"
  active="{uid}-{cursor.entry.id}"
  keys="Arrows walk the features. Enter folds a value, or goes from a tag to its value."
  {onkey}
  {onhover}
  {onpick}
>
  {#each drawing.nodes as { entry, box, tagBox, texts }, index (index)}
    {@const used = entry.tag !== null && entry.tag === pointed?.tag}
    <g
      id="{uid}-{index}"
      role="treeitem"
      aria-label={describeEntry(entry)}
      aria-level={entry.depth + 1}
      aria-expanded={entry.size > 0 ? !entry.folded : undefined}
      aria-selected={entry === cursor.entry}
      data-index={index}
      class:used
      class:acts={entry.folded || (entry.parent !== null && (entry.size > 0 || entry.tag !== null))}
      class:cursor={keyboard && entry === cursor.entry}
    >
      <rect class="row" {...box} rx="4" />
      {#each texts as text, line (line)}<text {...textAttributes(text, themed)}>{text.text}</text>{/each}
      {#if used && tagBox}
        <rect class="tag" {...tagBox} rx="1" />
        <text class="number" x={tagBox.x + tagBox.width / 2} y={tagBox.y + 10.8}>{entry.tag}</text>
      {/if}
    </g>
  {/each}
</Viewport>

<style>
  .row {
    fill: transparent;
  }

  .acts {
    cursor: pointer;
  }

  .acts:hover .row,
  .used .row {
    fill: color-mix(in srgb, var(--accent) 10%, transparent);
  }

  .cursor .row {
    stroke: var(--accent);
    stroke-width: 1.5;
  }

  .tag {
    fill: var(--accent);
  }

  .number {
    fill: var(--on-accent);
    font: 600 10.5px var(--font-ui);
  }
</style>
