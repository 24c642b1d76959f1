<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { ForestPicture } from '../../core/forest/picture.ts';
  import type { Export } from '../export/figures.ts';
  import { pageMeasure } from '../tree/measure.ts';
  import { drawForest } from './draw-forest.ts';
  import { describeForest } from './forest-labels.ts';
  import GraphView from './GraphView.svelte';

  interface Props {
    picture: ForestPicture;
    /** A typed grammar's readings are not packed: each is a way to build the root. */
    ofReadings: boolean;
    exports?: readonly Export[];
    children?: Snippet;
  }

  let { picture, ofReadings, exports, children }: Props = $props();

  const { summary, notice } = $derived(describeForest(picture, ofReadings));
</script>

{#if picture.root === null}
  <div class="empty"><p>There is no parse, so the forest is empty.</p></div>
{:else}
  <GraphView
    diagram={drawForest(picture, pageMeasure())}
    subject={picture}
    title="Packed forest"
    name="forest"
    {summary}
    {notice}
    {exports}
    {children}
  />
{/if}
