<script lang="ts">
  import { fromBrackets } from '../../../core/tree/brackets.ts';
  import ExportMenu from '../../export/ExportMenu.svelte';
  import { imageExports, treeExports } from '../../export/figures.ts';
  import { drawTree } from '../../tree/draw.ts';
  import { forestLatex } from '../../tree/latex.ts';
  import { pageMeasure } from '../../tree/measure.ts';
  import { outlineOf, wordsUnder } from '../../tree/outline.ts';

  const { brackets }: { brackets: string } = $props();

  const tree = $derived(fromBrackets(brackets));
  const outline = $derived(outlineOf(tree));
  const exports = $derived([
    ...imageExports('tree', wordsUnder(outline, outline[0]).join(' '), drawTree(outline, {}, pageMeasure())),
    ...treeExports('tree', tree, () => forestLatex(outline)),
  ]);
</script>

<ExportMenu what="tree" {exports} />
