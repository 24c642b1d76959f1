<script lang="ts">
  import type { Component } from 'svelte';
  import Failure from '../components/Failure.svelte';
  import Loading from '../components/Loading.svelte';
  import { messageOf } from '../state/message.ts';
  import { route } from '../state/route.svelte.ts';
  import { workspace } from '../state/workspace.svelte.ts';
  import { VIEWS } from '../views/views.ts';
  import { shownItem } from './actions.ts';

  const { view, id, ...parameters } = $derived({ view: undefined, id: undefined, ...route.current });
  const item = $derived(shownItem());
  const loading = $derived(view && VIEWS[view].load());
</script>

{#if !workspace.loaded && workspace.error !== null}
  <Failure message={workspace.error} retry={() => workspace.refresh()} />
{:else if !workspace.loaded || !loading}
  <Loading />
{:else if id !== undefined && item?.kind !== view}
  <div class="empty">
    <h1>This {view} is no longer in the workspace</h1>
    <p>Pick something else from the sidebar.</p>
  </div>
{:else}
  {#key `${view} ${id}`}
    {#await loading}
      <Loading />
    {:then module}
      {@const View = (module as { default: Component<object> }).default}
      <svelte:boundary>
        <View {...parameters} {...item && { item }} />
        {#snippet failed(error, reset)}<Failure message={messageOf(error)} retry={reset} />{/snippet}
      </svelte:boundary>
    {:catch}
      <Failure
        message="This view could not be loaded. Is Coppice still running?"
        retry={() => location.reload()}
      />
    {/await}
  {/key}
{/if}
