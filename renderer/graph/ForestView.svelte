<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { ForestPicture } from '../../core/forest/picture.ts';
  import type { MenuItem } from '../components/menu-item.ts';
  import { pageMeasure } from '../tree/measure.ts';
  import { counted } from '../wording.ts';
  import { drawForest } from './draw-forest.ts';
  import GraphView from './GraphView.svelte';

  let {
    picture,
    exports,
    children,
  }: { picture: ForestPicture; exports?: readonly MenuItem[]; children?: Snippet } = $props();

  const ambiguities = $derived(picture.nodes.filter(({ ways }) => ways.length > 1).length);
  const summary = $derived(
    ambiguities === 0
      ? picture.truncated
        ? 'Only one of the trees is drawn.'
        : 'No local ambiguity: each phrase is built in one way.'
      : `${counted(ambiguities, 'local ambiguity', 'local ambiguities')}${picture.truncated ? ' drawn' : ''}, framed. Point at one of the ways under a frame to see its children.`,
  );
  const notice = $derived(
    picture.truncated
      ? 'This forest is too large to draw whole, so some ways are left out. As a grammar it has them all.'
      : undefined,
  );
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
