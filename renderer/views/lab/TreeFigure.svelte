<script lang="ts">
  import { toBrackets } from '../../../core/tree/brackets.ts';
  import type { Tree } from '../../../core/tree/tree.ts';
  import { drawTree } from '../../tree/draw.ts';
  import { type Colour, roundedBox, shapeAttributes, textAttributes } from '../../tree/drawing.ts';
  import { pageMeasure } from '../../tree/measure.ts';
  import { partialOutline } from './partial-outline.ts';

  interface Props {
    tree: Tree;
    /** What stands under a node without children. */
    filler: string;
    /** Nodes to frame, by their place in preorder. */
    current?: readonly number[];
    source?: number | null;
  }

  const { tree, filler, current = [], source = null }: Props = $props();

  /** The drawing's pixels to an em of the stage. */
  const EM = 15;
  const paint = (colour: Colour): string => `var(--${colour})`;
  const partial = $derived(partialOutline(tree, filler));
  const drawing = $derived(drawTree(partial.outline, {}, pageMeasure()));
  const frame = (node: number): string => roundedBox(drawing.nodes[partial.ids[node]].box, 5);
</script>

<svg
  role="img"
  aria-label={toBrackets(tree)}
  viewBox="0 0 {drawing.width} {drawing.height}"
  style:width="{drawing.width / EM}em"
  text-anchor="middle"
>
  {#each drawing.shapes as shape, index (index)}<path {...shapeAttributes(shape, paint)} />{/each}
  {#each current as node (node)}<path class="made" d={frame(node)} />{/each}
  {#if source !== null}<path class="used" d={frame(source)} />{/if}
  {#each drawing.nodes.flatMap(({ texts }) => texts) as text, index (index)}
    <text {...textAttributes({ ...text, colour: 'text' }, paint)}>{text.text}</text>
  {/each}
</svg>

<style>
  svg {
    display: block;
    overflow: visible;
  }
  .made {
    fill: var(--accent-soft);
    stroke: var(--accent);
    stroke-width: 1.75;
  }
  .used {
    fill: var(--side-b-soft);
    stroke: var(--side-b);
    stroke-dasharray: 4 3;
    stroke-width: 1.75;
  }
</style>
