<script lang="ts">
  import type { opening as atWords } from '../tree/camera.ts';
  import { textAttributes, themed } from '../tree/drawing.ts';
  import type { Box } from '../tree/layout.ts';
  import Viewport from '../tree/Viewport.svelte';
  import { type Diagram, neighbour } from './diagram.ts';

  interface Props {
    diagram: Diagram;
    /** What is drawn. The view starts afresh when it changes. */
    subject: unknown;
    label: string;
    opening?: typeof atWords;
    /** Says what is left out. */
    notice?: string;
    /** Gets the description of the node under the pointer or the keyboard. */
    onpoint: (description: string | undefined) => void;
    /** With this, a click or Enter leads on from a node. Without, a click keeps the node marked. */
    onpick?: (index: number) => void;
    /** Says what all the keys do, and takes those beside the arrows and Enter. */
    keys?: string;
    onkey?: (key: string) => boolean;
  }

  let {
    diagram,
    subject,
    label,
    opening,
    notice,
    onpoint,
    onpick,
    keys = 'Arrows walk the graph.',
    onkey,
  }: Props = $props();

  const uid = $props.id();
  let viewport: { show(box: Box): void };
  let keyboard = $state(false);
  let on = $derived.by((): Record<'hovered' | 'pinned', number | null> & { cursor: number } => {
    void subject;
    return { hovered: null, pinned: null, cursor: 0 };
  });
  const index = $derived(on.hovered ?? (keyboard ? on.cursor : on.pinned));
  const marked = $derived(index === null ? undefined : diagram.nodes[index]);

  $effect(() => {
    onpoint(marked?.description);
    return () => onpoint(undefined);
  });

  function pick(cursor: number): void {
    if (onpick) onpick(cursor);
    else on = { ...on, cursor, pinned: on.pinned === cursor ? null : cursor };
  }

  function press(key: string): boolean {
    if (key.startsWith('Arrow') || key === 'Home') {
      on = { hovered: null, pinned: null, cursor: key === 'Home' ? 0 : neighbour(diagram, on.cursor, key) };
      viewport.show(diagram.nodes[on.cursor].box);
    } else if (onpick && (key === 'Enter' || key === ' ')) onpick(on.cursor);
    else return onkey?.(key) ?? false;
    return true;
  }
</script>

{#if notice}<p class="notice" role="status">{notice}</p>{/if}
<Viewport
  bind:this={viewport}
  bind:keyboard
  drawing={diagram}
  {subject}
  role="listbox"
  {label}
  {opening}
  active="{uid}-{on.cursor}"
  {keys}
  onkey={press}
  onhover={(hovered) => hovered !== on.hovered && (on = { ...on, hovered })}
  onpick={pick}
>
  {#if marked}
    {#if marked.marks.path}
      {#if !onpick}<rect
          class="veil"
          x="-40"
          y="-40"
          width={diagram.width + 80}
          height={diagram.height + 80}
        />{/if}
      <path d={marked.marks.path} />
    {/if}
    {#each new Set([marked, ...marked.marks.nodes.map((other) => diagram.nodes[other])]) as node (node)}
      <rect class="marked" class:outlined={onpick} {...node.box} rx="7" />
    {/each}
  {/if}
  {#each diagram.nodes as { box, texts, description }, at (at)}
    <g
      id="{uid}-{at}"
      role="option"
      aria-label={description}
      aria-selected={at === on.cursor}
      data-index={at}
      class:leads={onpick}
    >
      <rect {...box} />
      {#each texts as text, line (line)}<text {...textAttributes(text, themed)}>{text.text}</text>{/each}
    </g>
  {/each}
</Viewport>

<style>
  .notice {
    padding: var(--space-1) var(--space-4);
    border-radius: 0;
    font-size: var(--text-sm);
  }

  g {
    cursor: default;
  }

  .leads {
    cursor: pointer;
  }

  rect {
    fill: transparent;
  }

  .veil {
    fill: var(--bg);
    opacity: 0.65;
  }

  path,
  .marked {
    fill: none;
    stroke: var(--accent);
    stroke-width: 2;
  }

  .marked {
    fill: var(--accent-soft);
    stroke-width: 1.25;
  }

  .outlined {
    fill: none;
    stroke-width: 2;
  }
</style>
