<script lang="ts">
  import { describeProblem } from '../../../core/errors.ts';
  import type { GrammarItem } from '../../../main/api/items.ts';
  import type { Choice } from '../../../main/api/projects.ts';
  import { api } from '../../state/engine.ts';
  import { jobs } from '../../state/jobs.svelte.ts';
  import { loader } from '../../state/loader.svelte.ts';
  import { counted } from '../../wording.ts';

  const { item }: { item: GrammarItem } = $props();
  /** A reload that is refused changes no item, so no event tells of it. */
  const POLL_MS = 1000;
  const LISTED = 3;

  const state = loader(() => api.grammarFolder({ grammar: item.id }));
  const folder = $derived(state.value);
  $effect(() => {
    const timer = setInterval(() => state.value && !state.loading && state.retry(), POLL_MS);
    return () => clearInterval(timer);
  });

  function settle(keep: Choice): void {
    void jobs.attempt(`Reload ${item.name}`, () =>
      api.settleConflicts({ grammar: item.id, keep }).then(state.retry),
    );
  }
</script>

{#if folder?.gone}
  <p class="notice">Its folder, {folder.path}, is gone. The grammar is whole in the workspace.</p>
{:else if folder}
  {#if folder.errors.length > 0}
    <div class="notice danger" role="alert">
      <div>
        <p>
          The files in {folder.path} have changed, with {counted(folder.errors.length, 'error')}. The stored
          grammar stays until they load.
        </p>
        {#each folder.errors.slice(0, LISTED) as error, index (index)}
          <p class="mono">
            {describeProblem({ ...error, file: error.file?.slice(folder.path.length + 1) || undefined })}
          </p>
        {/each}
      </div>
    </div>
  {/if}
  {#if folder.conflicts.length > 0}
    <div class="notice warning choice" role="alert">
      <p class="spacer">{folder.conflicts.join(', ')} changed both here and in {folder.path}.</p>
      <button class="button small" onclick={() => settle('app')}>Keep my text</button>
      <button class="button small" onclick={() => settle('folder')}>Take the folder’s text</button>
    </div>
  {/if}
{/if}

<style>
  .notice {
    flex: none;
    padding-left: var(--space-4);
    border-radius: 0;
    overflow-wrap: anywhere;
  }
  .choice {
    display: flex;
    align-items: center;
    gap: var(--space-2);
  }
</style>
