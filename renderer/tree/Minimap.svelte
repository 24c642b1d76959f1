<script lang="ts">
  import type { Point } from './camera.ts';
  import type { Scene } from './drawing.ts';
  import type { Box } from './layout.ts';

  let { drawing, visible, onmove }: { drawing: Scene; visible: Box; onmove: (to: Point) => void } = $props();

  function point(event: PointerEvent & { currentTarget: Element }): void {
    if (event.buttons !== 1) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    const { left, top, width, height } = event.currentTarget.getBoundingClientRect();
    onmove({
      x: ((event.clientX - left) / width) * drawing.width,
      y: ((event.clientY - top) / height) * drawing.height,
    });
  }
</script>

<!-- A shortcut for the pointer: the drawing itself pans by keyboard. -->
<div class="minimap" aria-hidden="true">
  <svg
    role="presentation"
    viewBox="0 0 {drawing.width} {drawing.height}"
    preserveAspectRatio="none"
    onpointerdown={point}
    onpointermove={point}
  >
    {#each drawing.shapes as { path, stroke = 'line' }, index (index)}
      <path d={path} stroke="var(--{stroke})" />
    {/each}
    <rect x={visible.x} y={visible.y} width={visible.width} height={visible.height} />
  </svg>
</div>

<style>
  .minimap {
    position: absolute;
    top: 38px;
    right: var(--space-2);
    width: clamp(74px, 20%, 180px);
    height: clamp(28px, 16%, 52px);
    padding: 3px;
    overflow: hidden;
    border: 1px solid var(--border);
    border-radius: calc(var(--radius) + 1px);
    background: var(--bg);
  }

  svg {
    display: block;
    width: 100%;
    height: 100%;
    overflow: visible;
    cursor: pointer;
    touch-action: none;
  }

  path,
  rect {
    fill: none;
    stroke-width: 0.5;
    vector-effect: non-scaling-stroke;
  }

  rect {
    fill: color-mix(in srgb, var(--accent) 14%, transparent);
    stroke: var(--accent);
    stroke-width: 1;
  }
</style>
