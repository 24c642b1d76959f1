<script lang="ts">
  import { DEFAULT_LATENT, DEFAULT_TRAINING, type Model } from '../../core/pcfg/treebank-grammar.ts';
  import type { Job } from '../../main/api/items.ts';
  import ItemSelect from '../components/ItemSelect.svelte';
  import { KEEP_CHOICES, MODEL_CHOICES, type TrainingDraft, trainingOf } from '../items/models.ts';
  import { describeWait, trainingSeconds } from '../items/training-cost.ts';
  import { api } from '../state/engine.ts';
  import { loader } from '../state/loader.svelte.ts';
  import { workspace } from '../state/workspace.svelte.ts';
  import Choices from './Choices.svelte';
  import { largest } from './defaults.ts';
  import JobDialog from './JobDialog.svelte';
  import ModelSettings from './ModelSettings.svelte';
  import { grammarName } from './names.ts';
  import NoTreebank from './NoTreebank.svelte';
  import './form.css';

  const { corpus: given }: { corpus?: number } = $props();
  const SHARES = [0.05, 0.1, 0.2];

  let chosen: number | undefined = $state();
  const corpus = $derived(
    workspace.treebanks.find(({ id }) => id === (chosen ?? given)) ?? largest(workspace.treebanks),
  );
  let draft: TrainingDraft = $state({
    annotations: false,
    ...DEFAULT_LATENT,
    ...DEFAULT_TRAINING,
    keep: { ...DEFAULT_TRAINING.keep },
  });
  let share = $state(0);
  const training = $derived(trainingOf($state.snapshot(draft)));

  const about = loader(() => api.about());
  const choices = $derived.by(() => {
    const tokens = (corpus?.tokens ?? 0) * (1 - share);
    const entries = Object.entries(MODEL_CHOICES).map(([model, choice]) => {
      const seconds = trainingSeconds({ ...draft, model: model as Model }, tokens, about.value?.cores ?? 1);
      return [model, { ...choice, note: corpus && describeWait(seconds) }];
    });
    return Object.fromEntries(entries) as typeof MODEL_CHOICES;
  });

  function start(name: string): Promise<Job> {
    // Whatever the grammar's seed, a share is the same sentences, so that scores compare.
    const holdOut = share > 0 ? { share, seed: DEFAULT_LATENT.seed } : undefined;
    return api.startTraining({ name, corpus: corpus!.id, training, holdOut });
  }
</script>

<JobDialog
  title="Estimate a grammar"
  description="Learns rules and their probabilities from a corpus."
  verb="Estimate"
  ready={corpus !== undefined}
  suggestion={corpus ? grammarName(corpus.name, training) : ''}
  {start}
>
  {#if !corpus}<NoTreebank />{/if}
  <div class="form-columns">
    <label class="labelled">
      Corpus
      <ItemSelect
        label="Corpus"
        items={workspace.treebanks}
        bind:value={() => corpus?.id, (id) => (chosen = id)}
      />
    </label>
    <label class="labelled">
      Hold out for testing
      <select class="field" bind:value={share}>
        <option value={0}>Nothing</option>
        {#each SHARES as value (value)}<option {value}>{100 * value}% of the sentences</option>{/each}
      </select>
    </label>
  </div>
  <Choices label="Model" {choices} bind:value={draft.model} />
  <ModelSettings bind:draft corpus={corpus?.id} />
  <fieldset class="form-group">
    <legend>Keep in the grammar</legend>
    <div class="keeps">
      {#each KEEP_CHOICES as { key, label, example } (key)}
        <label class="check" title="As in {example}">
          <input type="checkbox" bind:checked={draft.keep[key]} />{label}
        </label>
      {/each}
    </div>
  </fieldset>
</JobDialog>

<style>
  .keeps {
    display: flex;
    gap: var(--space-5);
  }
</style>
