<script lang="ts">
  import UnfoldVertical from '@lucide/svelte/icons/unfold-vertical';
  import type { Structure } from '../../core/features/structure.ts';
  import { structureText } from '../../core/features/structure-text.ts';
  import Failure from '../components/Failure.svelte';
  import Segmented from '../components/Segmented.svelte';
  import { fileExport, imageExports } from '../export/figures.ts';
  import GraphCanvas from '../graph/GraphCanvas.svelte';
  import FigureBar from '../panes/FigureBar.svelte';
  import { loader } from '../state/loader.svelte.ts';
  import type { Side } from '../tree/differences.ts';
  import type { Size } from '../tree/layout.ts';
  import { pageMeasure } from '../tree/measure.ts';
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
  let pointed: string | undefined = $state();
  const drawer = loader(() => (form === 'graph' ? import('./draw-graph.ts') : undefined));

  const diagram = $derived(drawer.value?.drawGraph(structure, pageMeasure(), marks, side));

  function toggle(node: number): void {
    open = new Set(open.has(node) ? [...open].filter((each) => each !== node) : [...open, node]);
  }

  const exports = $derived([
    ...imageExports(name, label, diagram ?? drawing),
    fileExport('LaTeX (matrix)', `${name}.tex`, () => toLatex(matrix)),
    fileExport('Text', `${name}.txt`, () => `${structureText(whole, { lossless: true })}\n`),
  ]);
</script>

<div class="structure-view fill">
  <FigureBar title={pointed ?? title ?? ''} {side} what="structure" {exports}>
    {#if form === 'matrix' && matrix.some(({ folded, node }) => folded && most.has(node))}
      <button
        class="button quiet small icon"
        aria-label="Unfold all"
        title="Unfold all"
        onclick={() => (open = new Set([...open, ...most]))}
      >
        <UnfoldVertical size={14} />
      </button>
    {/if}
    <Segmented label="Draw as" options={FORMS} value={form} onchange={(next) => (form = next)} />
  </FigureBar>
  {#if form === 'matrix'}
    {#if isTyped(whole)}<PathFinder structure={whole} onfind={(next) => (found = next)} bind:lists />{/if}
    <MatrixCanvas {drawing} {subject} {label} {extent} ontoggle={toggle} {onpoint} />
  {:else if diagram}
    <GraphCanvas
      {diagram}
      {subject}
      {label}
      notice={diagram.truncated ? 'Too large to draw whole: only what is near the root is shown.' : undefined}
      onpoint={(description) => (pointed = description)}
    />
  {:else if drawer.error !== null}
    <Failure message={drawer.error} retry={drawer.retry} />
  {/if}
</div>
