<script lang="ts">
  import type { Snippet } from 'svelte';
  import {
    type Camera,
    confine,
    fit,
    opening as atWords,
    type Point,
    reveal,
    visibleBox,
    zoom,
  } from './camera.ts';
  import { type Scene, shapeAttributes, themed } from './drawing.ts';
  import type { Box } from './layout.ts';
  import Minimap from './Minimap.svelte';
  import ZoomButtons from './ZoomButtons.svelte';

  interface Props {
    drawing: Scene;
    /** The view starts afresh when this changes. */
    subject: unknown;
    /** Where it starts. */
    opening?: typeof atWords;
    role: 'tree' | 'listbox';
    label: string;
    /** The id of the element that the keyboard is on. */
    active: string;
    /** Says what `onkey` does. */
    keys: string;
    /** Gives whether it used the key. */
    onkey: (key: string) => boolean;
    /** These two get the `data-index` under the pointer. */
    onhover: (index: number | null) => void;
    onpick?: (index: number) => void;
    /** Whether the keyboard was used last. */
    keyboard: boolean;
    /** Drawn over the shapes. */
    children: Snippet;
  }

  let {
    drawing,
    subject,
    opening = atWords,
    role,
    label,
    active,
    keys,
    onkey,
    onhover,
    onpick,
    keyboard = $bindable(),
    children,
  }: Props = $props();

  const ZOOM_STEP = 1.3;
  const DRAG_THRESHOLD = 4;
  const PAN_KEYS: Record<string, [number, number] | undefined> = {
    ArrowLeft: [120, 0],
    ArrowRight: [-120, 0],
    ArrowUp: [0, 120],
    ArrowDown: [0, -120],
  };

  const uid = $props.id();

  let width = $state(0);
  let height = $state(0);
  const frame = $derived({ width, height });

  /** Null until the user moves the view. */
  let chosen = $derived.by((): Camera | 'fit' | null => {
    void subject;
    return null;
  });
  let press: Point | null = null;
  let dragging = $state(false);

  const camera = $derived.by(() => {
    if (chosen === null) return opening(drawing, frame, drawing.focus);
    return chosen === 'fit' ? fit(drawing, frame) : confine(chosen, drawing, frame);
  });
  const visible = $derived(visibleBox(camera, frame));
  const whole = $derived(visible.width >= drawing.width && visible.height >= drawing.height);

  function pan(dx: number, dy: number): void {
    chosen = { ...camera, x: camera.x + dx, y: camera.y + dy };
  }

  function zoomBy(factor: number, pivot: Point = { x: width / 2, y: height * 0.9 }): void {
    chosen = zoom(camera, factor, pivot, drawing, frame);
  }

  export function show(box: Box): void {
    const next = reveal(camera, box, frame);
    if (Math.hypot(next.x - camera.x, next.y - camera.y) > 0.5) chosen = next;
  }

  /** Keeps a place still while the drawing changes, unless all of it is in view. `change` gives where it went. */
  export async function hold(before: Point, change: () => Promise<Point>): Promise<void> {
    const [{ x, y, scale }, wasWhole] = [camera, whole];
    const after = await change();
    if (!wasWhole)
      chosen = { x: x + (before.x - after.x) * scale, y: y + (before.y - after.y) * scale, scale };
  }

  function nodeAt({ target }: Event): number | null {
    const index =
      target instanceof Element ? target.closest('[data-index]')?.getAttribute('data-index') : null;
    return index ? Number(index) : null;
  }

  function onpointerdown(event: PointerEvent): void {
    if (event.button === 0) press = { x: event.clientX, y: event.clientY };
    keyboard = false;
  }

  function onpointermove(event: PointerEvent & { currentTarget: Element }): void {
    if (press === null || event.buttons === 0) {
      onhover(nodeAt(event));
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
    if (node !== null) onpick?.(node);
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
    else if (key === '+' || key === '=') zoomBy(ZOOM_STEP);
    else if (key === '-') zoomBy(1 / ZOOM_STEP);
    else if (key === '0') chosen = 'fit';
    else if (!onkey(key)) return;
    keyboard = true;
    event.preventDefault();
    event.stopPropagation();
  }
</script>

<div class="canvas" bind:clientWidth={width} bind:clientHeight={height}>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (both roles are interactive) -->
  <svg
    {role}
    tabindex="0"
    aria-label={label}
    aria-describedby="{uid}-keys"
    aria-activedescendant={active}
    class:dragging
    class:keyboard
    {onpointerdown}
    {onpointermove}
    {onpointerup}
    onpointercancel={onpointerup}
    onpointerleave={() => onhover(null)}
    onfocus={(event) => (keyboard = event.currentTarget.matches(':focus-visible'))}
    onblur={() => (keyboard = false)}
    {onwheel}
    {onkeydown}
  >
    <g transform="translate({camera.x} {camera.y}) scale({camera.scale})">
      {#each drawing.shapes as shape, index (index)}<path {...shapeAttributes(shape, themed)} />{/each}
      {@render children()}
    </g>
  </svg>
  <span id="{uid}-keys" hidden>{keys} Shift with an arrow pans, plus and minus zoom, and 0 fits.</span>
  {#if width > 0 && !whole}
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
</style>
