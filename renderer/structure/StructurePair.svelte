<script lang="ts">
  import type { Structure } from '../../core/features/structure.ts';
  import Pair from '../panes/Pair.svelte';
  import { around } from '../tree/drawing.ts';
  import { pageMeasure } from '../tree/measure.ts';
  import { drawMatrix } from './draw-matrix.ts';
  import { withLists } from './lists.ts';
  import { AT_FIRST, matrixOf, unfolded } from './matrix.ts';
  import StructureView from './StructureView.svelte';

  interface Props {
    /** Null for a side that has none. */
    a: Structure | null;
    b: Structure | null;
    titleA: string;
    titleB: string;
    /** A path to mark in both. Without one, the paths that differ are marked. */
    mark?: readonly string[];
  }

  let { a, b, titleA, titleB, mark }: Props = $props();

  const sides = $derived(
    (
      [
        { side: 'a', structure: a, other: b, title: titleA },
        { side: 'b', structure: b, other: a, title: titleB },
      ] as const
    ).filter(({ structure }) => structure !== null),
  );
  const extent = $derived(
    around(
      [a, b].map((given) => {
        const each = given && withLists(given);
        const drawing = each && drawMatrix(matrixOf(each, unfolded(each, AT_FIRST)), pageMeasure());
        return { x: 0, y: 0, width: drawing?.width ?? 1, height: drawing?.height ?? 1 };
      }),
    ),
  );
</script>

<Pair>
  {#each sides as { side, structure, other, title } (side)}
    {#if structure}
      <StructureView
        {structure}
        {mark}
        against={mark ? undefined : (other ?? undefined)}
        {side}
        {extent}
        {title}
        name="structure-{side}"
      />
    {/if}
  {/each}
</Pair>
