<script lang="ts">
  import { tick } from 'svelte';
  import { type Camera, confine, fit, opening, type Point, reveal, visibleBox, zoom } from './camera.ts';
  import { baselineUnder, type Colour, type Drawing, shapeAttributes, textAttributes } from './drawing.ts';
  import Minimap from './Minimap.svelte';
  import { isLabel, type OutlineNode } from './outline.ts';
  import { step } from './walk.ts';
  import ZoomButtons from './ZoomButtons.svelte';

  interface Props {
    drawing: Drawing;
    /** The view starts afresh when this changes. */
    subject: string;
    label: string;
    ontoggle: (node: OutlineNode) => void;
  }

  let { drawing, subject, label, ontoggle }: Props = $props();

  const ZOOM_STEP = 1.3;
  const DRAG_THRESHOLD = 4;
  const PAN_KEYS: Record<string, [number, number] | undefined> = {
    ArrowLeft: [120, 0],
    ArrowRight: [-120, 0],
    ArrowUp: [0, 120],
    ArrowDown: [0, -120],
  };

  const uid = $props.id();
  const paint = (colour: Colour): string => `var(--${colour})`;

  let width = $state(0);
  let height = $state(0);
  const frame = $derived({ width, height });

  function afresh<T>(value: T): T {
    void subject;
    return value;
  }
  /** Null until the user moves the view. */
  let chosen = $derived(afresh<Camera | 'fit' | null>(null));
  let cursorId = $derived(afresh(0));
  let hovered = $derived(afresh<OutlineNode | null>(null));
  let keyboard = $state(false);
  let press: Point | null = null;
  let dragging = $state(false);

  const camera = $derived.by(() => {
    if (chosen === null) return opening(drawing, frame, drawing.focus);
    return chosen === 'fit' ? fit(drawing, frame) : confine(chosen, drawing, frame);
  });
  const visible = $derived(visibleBox(camera, frame));
  const cursor = $derived(drawing.nodes.find(({ node }) => node.id === cursorId) ?? drawing.nodes[0]);
  const marked = $derived(hovered ?? (keyboard ? cursor.node : null));
  const markedWords = $derived(marked && baselineUnder(drawing, marked));

  function pan(dx: number, dy: number): void {
    chosen = { ...camera, x: camera.x + dx, y: camera.y + dy };
  }

  function zoomBy(factor: number, pivot: Point = { x: width / 2, y: height * 0.9 }): void {
    chosen = zoom(camera, factor, pivot, drawing, frame);
  }

  /** Keeps the node under the pointer, unless the whole tree is in view. */
  async function toggle(node: OutlineNode): Promise<void> {
    cursorId = node.id;
    if (node.kind !== 'phrase' || node.children.length === 0) return;
    const [before, view] = [cursor.box, camera];
    const whole = visible.width >= drawing.width && visible.height >= drawing.height;
    ontoggle(node);
    await tick();
    hovered = null;
    if (whole) return;
    const { x, y, scale } = view;
    chosen = { x: x + (before.x - cursor.box.x) * scale, y: y + (before.y - cursor.box.y) * scale, scale };
  }

  function nodeAt({ target }: Event): OutlineNode | null {
    const index =
      target instanceof Element ? target.closest('[data-index]')?.getAttribute('data-index') : null;
    return index ? drawing.nodes[Number(index)].node : null;
  }

  function onpointerdown(event: PointerEvent): void {
    if (event.button === 0) press = { x: event.clientX, y: event.clientY };
    keyboard = false;
  }

  function onpointermove(event: PointerEvent & { currentTarget: Element }): void {
    if (press === null || event.buttons === 0) {
      hovered = nodeAt(event);
      return;
    }
    const [dx, dy] = [event.clientX - press.x, event.clientY - press.y];
    if (!dragging && Math.hypot(dx, dy) < DRAG_THRESHOLD) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    dragging = true;
    press = { x: event.clientX, y: event.clientY };
    pan(dx, dy);
  }

  function onpointerup(event: PointerEvent): void {
    const node = press && !dragging && event.type === 'pointerup' ? nodeAt(event) : null;
    if (node && isLabel(node)) void toggle(node);
    press = null;
    dragging = false;
  }

  function onwheel(event: WheelEvent & { currentTarget: Element }): void {
    event.preventDefault();
    const unit = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 16;
    const [dx, dy] = [event.deltaX * unit, event.deltaY * unit];
    if (event.ctrlKey || event.metaKey) {
      const { left, top } = event.currentTarget.getBoundingClientRect();
      const factor = Math.exp(-Math.max(-25, Math.min(25, dy)) / 100);
      zoomBy(factor, { x: event.clientX - left, y: event.clientY - top });
    } else if (event.shiftKey || visible.height >= drawing.height) {
      pan(-dx - dy, 0);
    } else {
      pan(-dx, -dy);
    }
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const { key } = event;
    const direction = PAN_KEYS[key];
    if (direction && event.shiftKey) pan(...direction);
    else if (direction || key === 'Home') {
      cursorId = step(drawing, cursor.node, key).id;
      hovered = null;
      const next = reveal(camera, { ...cursor.box, height: drawing.height - cursor.box.y }, frame);
      if (Math.hypot(next.x - camera.x, next.y - camera.y) > 0.5) chosen = next;
    } else if (key === 'Enter' || key === ' ') void toggle(cursor.node);
    else if (key === '+' || key === '=') zoomBy(ZOOM_STEP);
    else if (key === '-') zoomBy(1 / ZOOM_STEP);
    else if (key === '0') chosen = 'fit';
    else return;
    keyboard = true;
    event.preventDefault();
    event.stopPropagation();
  }
</script>

<div class="canvas" bind:clientWidth={width} bind:clientHeight={height}>
  <svg
    role="tree"
    tabindex="0"
    aria-label={label}
    aria-describedby="{uid}-keys"
    aria-activedescendant="{uid}-{drawing.nodes.indexOf(cursor)}"
    class:dragging
    class:keyboard
    {onpointerdown}
    {onpointermove}
    {onpointerup}
    onpointercancel={onpointerup}
    onpointerleave={() => (hovered = null)}
    onfocus={(event) => (keyboard = event.currentTarget.matches(':focus-visible'))}
    onblur={() => (keyboard = false)}
    {onwheel}
    {onkeydown}
  >
    <g transform="translate({camera.x} {camera.y}) scale({camera.scale})">
      {#each drawing.shapes as shape, index (index)}<path {...shapeAttributes(shape, paint)} />{/each}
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
        >
          <rect x={box.x} y={box.y} width={box.width} height={box.height} rx="5" />
          {#each drawn.texts as text, line (line)}<text {...textAttributes(text, paint)}>
              {text.text}
            </text>{/each}
        </g>
      {/each}
    </g>
  </svg>
  <span id="{uid}-keys" hidden>
    Arrows walk the tree and Enter folds a phrase. Shift with an arrow pans, plus and minus zoom, and 0 fits.
  </span>
  {#if width > 0 && (visible.width < drawing.width || visible.height < drawing.height)}
    <Minimap
      {drawing}
      {visible}
      onmove={({ x, y }) =>
        (chosen = { ...camera, x: width / 2 - x * camera.scale, y: height / 2 - y * camera.scale })}
    />
  {/if}
  <ZoomButtons
    onzoomin={() => zoomBy(ZOOM_STEP)}
    onzoomout={() => zoomBy(1 / ZOOM_STEP)}
    onfit={() => (chosen = 'fit')}
  />
</div>

<style>
  .canvas {
    position: relative;
    flex: 1;
    min-height: 0;
    overflow: hidden;
  }

  svg {
    position: absolute;
    width: 100%;
    height: 100%;
    outline: none;
    stroke-linecap: round;
    stroke-linejoin: round;
    text-anchor: middle;
    text-rendering: geometricPrecision;
    touch-action: none;
    user-select: none;
    cursor: grab;
  }

  svg.keyboard {
    outline: 1px solid var(--accent);
    outline-offset: -1px;
  }

  svg.dragging {
    cursor: grabbing;
  }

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

  .keyboard [aria-selected='true'] rect {
    stroke: var(--accent);
    stroke-width: 2;
  }
</style>
