<script lang="ts">
  import type { Snippet } from 'svelte';
  import Raised from '../components/Raised.svelte';
  import ExportMenu from '../export/ExportMenu.svelte';
  import type { Export } from '../export/figures.ts';
  import type { Side } from '../tree/differences.ts';
  import SideMark from '../tree/SideMark.svelte';

  interface Props {
    title: string;
    /** For a title that only gives a hint. */
    muted?: boolean;
    side?: Side;
    /** What the menu exports. */
    what: string;
    exports: readonly Export[];
    /** Further controls. */
    children?: Snippet;
  }

  const { title, muted = false, side, what, exports, children }: Props = $props();
</script>

<div class="toolbar">
  {#if side}<SideMark {side} />{/if}
  <span class={['title truncate spacer', { muted }]}><Raised text={title} /></span>
  {@render children?.()}
  <ExportMenu {what} {exports} />
</div>

<style>
  .toolbar {
    padding-right: var(--space-2);
  }

  .title {
    font-size: var(--text-sm);
  }

  .title:not(.muted) {
    font-weight: 500;
  }
</style>
