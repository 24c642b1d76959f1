<script lang="ts">
  import type { Component } from 'svelte';
  import Failure from '../components/Failure.svelte';
  import Loading from '../components/Loading.svelte';
  import { messageOf } from '../state/message.ts';
  import { route } from '../state/route.svelte.ts';
  import { workspace } from '../state/workspace.svelte.ts';
  import { type ViewName, VIEWS } from '../views/views.ts';
  import { shownItem } from './actions.ts';

  const { view, id, ...parameters } = $derived({ view: undefined, id: undefined, ...route.current });
  const item = $derived(shownItem());

  /** Each view's code is fetched when it is first shown. Null where that failed. */
  const components: Partial<Record<ViewName, Component<object> | null>> = $state({});
  const View = $derived(view && components[view]);

  $effect(() => {
    const name = view;
    if (name === undefined || components[name] !== undefined) return;
    VIEWS[name].load().then(
      (module) => (components[name] = (module as { default: Component<object> }).default),
      () => (components[name] = null),
    );
  });
</script>

{#if !workspace.loaded && workspace.error !== null}
  <Failure message={workspace.error} retry={() => workspace.refresh()} />
{:else if !workspace.loaded || View === undefined}
  <Loading />
{:else if id !== undefined && item?.kind !== view}
  <div class="empty">
    <h1>This {view} is no longer in the workspace</h1>
    <p>Pick something else from the sidebar.</p>
  </div>
{:else if View === null}
  <Failure
    message="This view could not be loaded. Is Coppice still running?"
    retry={() => location.reload()}
  />
{:else}
  {#key `${view} ${id}`}
    <svelte:boundary>
      <View {...parameters} {...item && { item }} />
      {#snippet failed(error, reset)}<Failure message={messageOf(error)} retry={reset} />{/snippet}
    </svelte:boundary>
  {/key}
{/if}
