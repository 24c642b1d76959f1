<script lang="ts">
  import type { Constituent } from '../../../core/grammar/parser.ts';
  import { fromBrackets } from '../../../core/tree/brackets.ts';
  import Split from '../../components/Split.svelte';
  import StructureView from '../../structure/StructureView.svelte';
  import { isLabel, outlineOf } from '../../tree/outline.ts';
  import TreeView from '../../tree/TreeView.svelte';
  import { firstWithFeatures, nodeTitle, type Reading, semOf, structureAt } from './readings.ts';
  import SemBand from './SemBand.svelte';

  interface Props {
    parse: Reading;
    constituents?: readonly Constituent[];
    title?: string;
    /** Of exported files, without the extension. */
    name?: string;
  }

  let { parse, constituents, title, name = 'parse' }: Props = $props();

  const tree = $derived(parse.tree);
  const outline = $derived(outlineOf(fromBrackets(tree)));
  const labels = $derived(outline.filter(isLabel));
  const top = $derived(firstWithFeatures(parse));
  /** It stays while the readings of one tree are walked. */
  let selected = $derived(labels[top]);
  let pointed: number | null = $state(null);

  const structure = $derived(structureAt(parse, labels.indexOf(selected)));
  const sem = $derived(semOf(structure));
  const having = (root: number | null): number[] =>
    labels.filter((_, index) => parse.structures.roots[index] === root).map(({ id }) => id);
  /** A part of the matrix under the pointer marks its own nodes, if it has any. */
  const sharing = $derived([having(pointed), having(structure.root)].find(({ length }) => length > 0) ?? []);
</script>

<div class="fill">
  <Split label="Width of the tree" initial={48} sideBySide>
    {#snippet first()}
      <TreeView
        {tree}
        {constituents}
        {title}
        {name}
        selection={{ id: selected.id, sharing, onselect: (id) => (selected = outline[id]) }}
      />
    {/snippet}
    {#snippet second()}
      <StructureView
        {structure}
        title={nodeTitle(outline, selected)}
        name="{name}-structure"
        onpoint={(node) => (pointed = node)}
      />
    {/snippet}
  </Split>
  {#if sem || semOf(structureAt(parse, 0))}<SemBand {sem} category={selected.text} />{/if}
</div>
