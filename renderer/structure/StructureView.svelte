<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import UnfoldVertical from '@lucide/svelte/icons/unfold-vertical';
  import type { Structure } from '../../core/features/structure.ts';
  import { structureText } from '../../core/features/structure-text.ts';
  import Loaded from '../components/Loaded.svelte';
  import Menu from '../components/Menu.svelte';
  import Segmented from '../components/Segmented.svelte';
  import { download } from '../download.ts';
  import GraphView from '../graph/GraphView.svelte';
  import { loader } from '../state/loader.svelte.ts';
  import { messageOf } from '../state/message.ts';
  import type { Side } from '../tree/differences.ts';
  import { IMAGE_FORMATS, saveFigure } from '../tree/export.ts';
  import type { Size } from '../tree/layout.ts';
  import { pageMeasure } from '../tree/measure.ts';
  import SideMark from '../tree/SideMark.svelte';
  import { compareStructures } from './differences.ts';
  import { drawMatrix } from './draw-matrix.ts';
  import { toLatex } from './latex.ts';
  import { isTyped, withLists } from './lists.ts';
  import { AT_FIRST, AT_MOST, matrixOf, tagsOf, unfolded } from './matrix.ts';
  import MatrixCanvas from './MatrixCanvas.svelte';
  import PathFinder from './PathFinder.svelte';
  import { marksAlong } from './rows.ts';

  interface Props {
    structure: Structure;
    /** A path to mark. */
    mark?: readonly string[];
    /** Another structure; where this one differs from it is marked. */
    against?: Structure;
    /** Set for one of a pair, with the size that holds either. */
    side?: Side;
    extent?: Size;
    title?: string;
    /** Of exported files, without the extension. */
    name?: string;
    /** Gets the node under the pointer or the keyboard. */
    onpoint?: (node: number | null) => void;
  }

  let { structure: given, mark, against, side, extent, title, name = 'structure', onpoint }: Props = $props();

  const FORMS = [
    { value: 'matrix', label: 'Matrix' },
    { value: 'graph', label: 'Graph' },
  ] as const;

  // A prop may be read again as a new object; this changes only with what is in it.
  const { nodes, root } = $derived(given);
  const whole = $derived({ nodes, root });
  let lists = $state(true);
  let found: readonly string[] | undefined = $state.raw();
  const path = $derived(found ?? mark);
  const drawn = (each: Structure): Structure => (lists ? withLists(each, path) : each);
  const structure = $derived(drawn(whole));
  const marks = $derived(
    against && !found
      ? compareStructures(structure, drawn(against)).marks
      : path && marksAlong(structure, path),
  );
  const subject = $derived([structure, marks]);
  const tags = $derived(tagsOf(structure));
  let open: ReadonlySet<number> = $derived(unfolded(structure, AT_FIRST, marks));
  const most = $derived(unfolded(structure, AT_MOST));
  const matrix = $derived(matrixOf(structure, open, tags, marks));
  const drawing = $derived(drawMatrix(matrix, pageMeasure(), marks, side));
  const label = $derived(title ?? 'Feature structure');

  let form = $state<(typeof FORMS)[number]['value']>('matrix');
  let failure = $state('');
  const drawer = loader(() => (form === 'graph' ? import('./draw-graph.ts') : undefined));

  function toggle(node: number): void {
    open = new Set(open.has(node) ? [...open].filter((each) => each !== node) : [...open, node]);
  }

  const images = IMAGE_FORMATS.map((format) => ({
    label: format.label,
    action(): void {
      failure = '';
      saveFigure({ drawing, title: label }, format, name).catch((error: unknown) => {
        failure = `The structure was not exported: ${messageOf(error)}`;
      });
    },
  }));
  const texts = [
    { label: 'LaTeX (matrix)', action: () => download(`${name}.tex`, toLatex(matrix)) },
    {
      label: 'Text',
      action: () => download(`${name}.txt`, `${structureText(whole, { lossless: true })}\n`),
    },
  ];
</script>

{#snippet forms()}
  <Segmented label="Draw as" options={FORMS} value={form} onchange={(next) => (form = next)} />
{/snippet}

<div class="structure-view fill">
  {#if form === 'graph'}
    <Loaded from={drawer}>
      {#snippet children({ drawGraph })}
        {@const diagram = drawGraph(structure, pageMeasure(), marks, side)}
        <GraphView
          {diagram}
          {subject}
          title={label}
          {name}
          summary={title ?? ''}
          notice={diagram.truncated
            ? 'Too large to draw whole: only what is near the root is shown.'
            : undefined}
          exports={texts}
          children={forms}
        />
      {/snippet}
    </Loaded>
  {:else}
    <div class="toolbar">
      {#if side}<SideMark {side} />{/if}
      <span class="title truncate" {title}>{title}</span>
      {#if matrix.some(({ folded, node }) => folded && most.has(node))}
        <button
          class="button quiet small icon"
          aria-label="Unfold all"
          title="Unfold all"
          onclick={() => (open = new Set([...open, ...most]))}
        >
          <UnfoldVertical size={14} />
        </button>
      {/if}
      {@render forms()}
      <Menu label="Export structure" class="button quiet small" items={[...images, ...texts]}>
        <Download size={14} /><span class="export">Export</span>
      </Menu>
    </div>
    {#if failure}<p class="error" role="alert">{failure}</p>{/if}
    {#if isTyped(whole)}<PathFinder structure={whole} onfind={(next) => (found = next)} bind:lists />{/if}
    <MatrixCanvas {drawing} {subject} {label} {extent} ontoggle={toggle} {onpoint} />
  {/if}
</div>

<style>
  .structure-view {
    container-type: inline-size;
    background: var(--bg);
  }

  .toolbar {
    padding: 0 var(--space-2) 0 var(--space-4);
  }

  .title {
    flex: 1;
    font-size: var(--text-sm);
    font-weight: 500;
  }

  @container (width < 460px) {
    .export {
      display: none;
    }
  }
</style>
