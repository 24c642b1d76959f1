<script lang="ts">
  import { counted } from '../../wording.ts';
  import type { SearchState } from './search-state.svelte.ts';

  /** `count` stands in for that of all matches. */
  const { search, count }: { search: SearchState; count?: string } = $props();
  const { state, matches, sentences, share } = $derived(search.progress);
  const found = $derived(
    count ?? `${counted(matches, 'match', 'matches')} in ${counted(sentences, 'sentence')}`,
  );
  const percent = $derived(`${Math.floor(100 * share)}%`);
</script>

<span class="status spacer hint number truncate" role="status" aria-busy={state === 'running'}>
  {found}{state === 'running' ? ` · ${percent} searched` : ''}
</span>
{#if state === 'running'}
  <span class="spinner"></span>
  <button class="button small" onclick={() => search.cancel()}>Cancel</button>
{:else if state === 'cancelled'}
  <span class="badge warning">Cancelled at {percent}</span>
  <button class="button small" onclick={() => search.again()}>Search again</button>
{/if}

<style>
  .status {
    text-align: right;
  }
</style>
