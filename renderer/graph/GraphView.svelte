<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import type { Snippet } from 'svelte';
  import Menu from '../components/Menu.svelte';
  import type { MenuItem } from '../components/menu-item.ts';
  import Raised from '../components/Raised.svelte';
  import { messageOf } from '../state/message.ts';
  import { textAttributes, themed } from '../tree/drawing.ts';
  import { IMAGE_FORMATS, saveFigure } from '../tree/export.ts';
  import type { Box } from '../tree/layout.ts';
  import Viewport from '../tree/Viewport.svelte';
  import { type Diagram, neighbour } from './diagram.ts';

  interface Props {
    diagram: Diagram;
    /** What is drawn. The view starts afresh when it changes. */
    subject: unknown;
    title: string;
    /** Of exported files, without the extension. */
    name: string;
    /** Shown while no node is marked. */
    summary: string;
    notice?: string;
    /** Further entries of the export menu. */
    exports?: readonly MenuItem[];
    /** Further controls in the toolbar. */
    children?: Snippet;
  }

  let { diagram, subject, title, name, summary, notice, exports = [], children }: Props = $props();

  const uid = $props.id();
  let viewport: { show(box: Box): void };
  let keyboard = $state(false);
  let failure = $state('');
  let on = $derived.by((): Record<'hovered' | 'pinned', number | null> & { cursor: number } => {
    void subject;
    return { hovered: null, pinned: null, cursor: 0 };
  });
  const index = $derived(on.hovered ?? (keyboard ? on.cursor : on.pinned));
  const marked = $derived(index === null ? undefined : diagram.nodes[index]);

  function onkey(key: string): boolean {
    if (!key.startsWith('Arrow') && key !== 'Home') return false;
    on = { hovered: null, pinned: null, cursor: key === 'Home' ? 0 : neighbour(diagram, on.cursor, key) };
    viewport.show(diagram.nodes[on.cursor].box);
    return true;
  }

  const images = IMAGE_FORMATS.map((format) => ({
    label: format.label,
    action(): void {
      failure = '';
      saveFigure({ drawing: diagram, title }, format, name).catch((error: unknown) => {
        failure = `The drawing was not exported: ${messageOf(error)}`;
      });
    },
  }));
</script>

<div class="fill">
  <div class="toolbar">
    <span class={['said truncate', { muted: !marked }]}>
      <Raised text={marked?.description ?? summary} />
    </span>
    {@render children?.()}
    <Menu label="Export {name}" class="button quiet small" items={[...images, ...exports]}>
      <Download size={14} /><span class="export">Export</span>
    </Menu>
  </div>
  {#if failure}<p class="error" role="alert">{failure}</p>{/if}
  {#if notice}<p class="notice" role="status">{notice}</p>{/if}
  <Viewport
    bind:this={viewport}
    bind:keyboard
    drawing={diagram}
    {subject}
    role="listbox"
    label={title}
    active="{uid}-{on.cursor}"
    keys="Arrows walk the graph."
    {onkey}
    onhover={(hovered) => hovered !== on.hovered && (on = { ...on, hovered })}
    onpick={(cursor) => (on = { ...on, cursor, pinned: on.pinned === cursor ? null : cursor })}
  >
    {#if marked}
      {#if marked.marks.path}
        <rect class="veil" x="-40" y="-40" width={diagram.width + 80} height={diagram.height + 80} />
        <path d={marked.marks.path} />
      {/if}
      {#each new Set([marked, ...marked.marks.nodes.map((other) => diagram.nodes[other])]) as node (node)}
        <rect class="marked" {...node.box} rx="7" />
      {/each}
    {/if}
    {#each diagram.nodes as { box, texts, description }, at (at)}
      <g
        id="{uid}-{at}"
        role="option"
        aria-label={description}
        aria-selected={at === on.cursor}
        data-index={at}
      >
        <rect {...box} />
        {#each texts as text, line (line)}<text {...textAttributes(text, themed)}>{text.text}</text>{/each}
      </g>
    {/each}
  </Viewport>
</div>

<style>
  .toolbar {
    padding: 0 var(--space-2) 0 var(--space-4);
  }

  .said {
    flex: 1;
    font-size: var(--text-sm);
  }

  .notice,
  .error {
    padding: var(--space-1) var(--space-4);
    border-radius: 0;
    font-size: var(--text-sm);
  }

  g {
    cursor: default;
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

  @container (width < 460px) {
    .export {
      display: none;
    }
  }
</style>
