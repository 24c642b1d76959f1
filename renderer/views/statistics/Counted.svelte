<script lang="ts" generics="T">
  import type { Snippet } from 'svelte';
  import Loaded from '../../components/Loaded.svelte';
  import { api } from '../../state/engine.ts';
  import type { Loader } from '../../state/loader.svelte.ts';
  import { decimal } from '../../wording.ts';

  /** Like `Loaded`, for an answer that waits on counting these items. */
  const { from, items, children }: { from: Loader<T>; items: number[]; children: Snippet<[T]> } = $props();
  const POLL_MS = 300;

  let progress: { done: number; total: number } | null = $state.raw(null);

  $effect(() => {
    if (!from.loading) return;
    progress = null;
    // The answer itself reports a failure.
    const timer = setInterval(() => {
      api.countingProgress({ items }).then(
        (latest) => (progress = latest ?? (progress && { ...progress, done: progress.total })),
        () => {},
      );
    }, POLL_MS);
    return () => clearInterval(timer);
  });
</script>

{#if from.loading && progress}
  <div class="empty">
    <h2 role="status">Counting…</h2>
    <span class="bar" style:--share={progress.done / progress.total}></span>
    <p class="number">{decimal(progress.done)} of {decimal(progress.total)} sentences</p>
  </div>
{:else}
  <Loaded {from} {children} />
{/if}

<style>
  .bar {
    width: 220px;
  }
</style>
