<script lang="ts">
  import ChartSpline from '@lucide/svelte/icons/chart-spline';
  import Trash from '@lucide/svelte/icons/trash-2';
  import type { Experiment } from '../../../main/api/experiments.ts';
  import Loaded from '../../components/Loaded.svelte';
  import ViewHeader from '../../components/ViewHeader.svelte';
  import FormDialog from '../../dialogs/FormDialog.svelte';
  import { dialog } from '../../state/dialog.svelte.ts';
  import { api } from '../../state/engine.ts';
  import { jobs } from '../../state/jobs.svelte.ts';
  import { loader } from '../../state/loader.svelte.ts';
  import { navigate } from '../../state/route.svelte.ts';
  import { workspace } from '../../state/workspace.svelte.ts';
  import type { ParametersOf } from '../views.ts';
  import ExperimentDialog from './ExperimentDialog.svelte';
  import ExperimentResults from './ExperimentResults.svelte';

  const { experiment: asked, ...place }: ParametersOf<'experiments'> = $props();

  const running = $derived(jobs.active.length);
  const experiments = loader(() => {
    // A job that has ended may have stored one, and so may the command line.
    void [running, workspace.items];
    return api.experiments();
  });
  const all = $derived(experiments.value ?? []);
  const shown = $derived(all.find(({ id }) => id === asked) ?? all.at(0));

  function create(): void {
    dialog.open(ExperimentDialog, {});
  }

  function remove({ id, name }: Experiment): void {
    dialog.open(FormDialog, {
      title: `Delete the experiment ${name}?`,
      description: 'This cannot be undone.',
      verb: 'Delete',
      danger: true,
      act: () => api.removeExperiment({ experiment: id }).then(experiments.retry),
    });
  }
</script>

<ViewHeader title="Experiments">
  {#if shown}
    <select
      class="field"
      aria-label="Experiment"
      bind:value={() => shown.id, (experiment) => navigate({ view: 'experiments', experiment })}
    >
      {#each all as { id, name } (id)}<option value={id}>{name}</option>{/each}
    </select>
    <button class="button" onclick={create}>New experiment…</button>
    <button
      class="button quiet icon"
      aria-label="Delete {shown.name}"
      title="Delete…"
      onclick={() => remove(shown)}
    >
      <Trash size={14} />
    </button>
  {/if}
</ViewHeader>

<Loaded from={experiments}>
  {#if shown}
    {#key shown.id}<ExperimentResults experiment={shown} {...place} />{/key}
  {:else}
    <div class="empty">
      <ChartSpline size={28} strokeWidth={1.5} />
      <h2>No experiment yet</h2>
      <p>
        Cross-validation shows how far a model’s score can be trusted. A learning curve shows what more trees
        would bring.
      </p>
      <button class="button primary" onclick={create}>New experiment…</button>
    </div>
  {/if}
</Loaded>

<style>
  select {
    max-width: 320px;
  }
</style>
