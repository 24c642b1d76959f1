<script lang="ts" generics="T">
  import type { Snippet } from 'svelte';
  import type { Loader } from '../state/loader.svelte.ts';
  import Failure from './Failure.svelte';
  import Loading from './Loading.svelte';

  interface Props {
    from: Loader<T>;
    /** What to say when nothing was asked for. */
    idle?: string;
    /** What to say during a wait that is likely to be long. */
    waiting?: string;
    children: Snippet<[T]>;
  }

  const { from, idle, waiting, children }: Props = $props();
</script>

{#if from.error !== null}
  <Failure message={from.error} retry={from.retry} />
{:else if from.value !== undefined}
  {@render children(from.value)}
{:else if from.loading}
  <Loading text={waiting} />
{:else}
  <div class="empty"><p>{idle}</p></div>
{/if}
