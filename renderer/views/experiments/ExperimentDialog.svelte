<script lang="ts">
  import { DEFAULT_FOLDS, DEFAULT_SHARES, type Design, UNITS } from '../../../core/experiments/design.ts';
  import { DEFAULT_LATENT, DEFAULT_TRAINING } from '../../../core/pcfg/treebank-grammar.ts';
  import ItemSelect from '../../components/ItemSelect.svelte';
  import Choices from '../../dialogs/Choices.svelte';
  import { largest } from '../../dialogs/defaults.ts';
  import FormDialog from '../../dialogs/FormDialog.svelte';
  import ModelSettings from '../../dialogs/ModelSettings.svelte';
  import { freeName } from '../../dialogs/names.ts';
  import NoTreebank from '../../dialogs/NoTreebank.svelte';
  import { MODEL_CHOICES, type TrainingDraft, trainingOf } from '../../items/models.ts';
  import { api } from '../../state/engine.ts';
  import { jobs } from '../../state/jobs.svelte.ts';
  import { loader } from '../../state/loader.svelte.ts';
  import { navigate, route } from '../../state/route.svelte.ts';
  import { workspace } from '../../state/workspace.svelte.ts';
  import '../../dialogs/form.css';

  const KINDS = {
    folds: { title: 'Cross-validation', summary: 'Tests on each fold, trained on the others.' },
    curve: { title: 'Learning curve', summary: `Trains on ${DEFAULT_SHARES.join(', ')}% of the trees.` },
  };

  const treebanks = $derived(workspace.treebanks);
  const experiments = loader(() => api.experiments());
  let kind = $state<keyof typeof KINDS>('folds');
  let chosen: number | undefined = $state();
  const corpus = $derived(treebanks.find(({ id }) => id === chosen) ?? largest(treebanks));
  let testOn = $state(0);
  const test = $derived(kind === 'curve' && testOn > 0 && testOn !== corpus?.id ? testOn : undefined);
  let draft: TrainingDraft = $state({ annotations: false, ...DEFAULT_LATENT, ...DEFAULT_TRAINING });
  const design = $state({ folds: DEFAULT_FOLDS, by: 'sentence' as Design['by'], seed: DEFAULT_LATENT.seed });
  let maxLength: number | null = $state(null);
  let goldTags = $state(false);
  let typed = $state('');
  const suggestion = $derived(
    freeName(
      `${corpus?.name ?? 'corpus'}-${draft.model}-${kind}`,
      experiments.value?.map(({ name }) => name) ?? [],
    ),
  );

  async function act(): Promise<void> {
    const training = trainingOf($state.snapshot(draft));
    const shares = kind === 'curve' ? DEFAULT_SHARES : [100];
    const settings = { ...design, training, shares, goldTags, maxLength };
    const job = await api.startExperiment({
      name: typed.trim() || suggestion,
      corpus: corpus!.id,
      test,
      settings,
    });
    const from = route.current;
    void jobs.ending(job).then((ended) => {
      // Without a parameter, the view shows the newest.
      if (ended?.state === 'done' && route.current === from) navigate({ view: 'experiments' });
    });
  }
</script>

<FormDialog
  title="New experiment"
  description="Trains and tests a model several times, and keeps only the scores."
  verb="Run"
  wide
  ready={corpus !== undefined}
  {act}
>
  {#if !corpus}<NoTreebank />{/if}
  <div class="halves">
    <div class="half">
      <Choices label="Experiment" choices={KINDS} bind:value={kind} />
      <div class="form-columns">
        <label class="labelled">
          Corpus
          <ItemSelect label="Corpus" items={treebanks} bind:value={() => corpus?.id, (id) => (chosen = id)} />
        </label>
        <label class="labelled">
          Test on
          <select
            class="field"
            disabled={kind !== 'curve'}
            bind:value={() => test ?? 0, (id) => (testOn = id)}
          >
            <option value={0}>Its own folds</option>
            {#each treebanks.filter((other) => other !== corpus) as { id, name } (id)}<option value={id}>
                {name}
              </option>{/each}
          </select>
        </label>
      </div>
      <div class="form-columns">
        <label class="labelled">
          Folds
          <input
            class="field"
            type="number"
            min="2"
            required
            disabled={test !== undefined}
            bind:value={design.folds}
          />
        </label>
        <label class="labelled">
          Divide by
          <select class="field" bind:value={design.by}>
            {#each UNITS as unit (unit)}<option>{unit}</option>{/each}
          </select>
        </label>
        <label class="labelled" title="The same seed gives the same folds">
          Shuffle seed
          <input class="field" type="number" min="0" required bind:value={design.seed} />
        </label>
        <label class="labelled" title="Longer sentences are trained on, and not tested">
          Maximum length
          <input class="field" type="number" min="1" placeholder="Any" bind:value={maxLength} />
        </label>
      </div>
      <label class="check"><input type="checkbox" bind:checked={goldTags} />Parse from gold tags</label>
    </div>
    <div class="half">
      <Choices label="Model" choices={MODEL_CHOICES} bind:value={draft.model} />
      <ModelSettings bind:draft corpus={corpus?.id} />
      <label class="labelled">
        Name
        <input class="field" spellcheck="false" placeholder={suggestion} bind:value={typed} />
      </label>
    </div>
  </div>
</FormDialog>

<style>
  .halves {
    display: grid;
    grid-template-columns: minmax(0, 5fr) minmax(0, 6fr);
    align-items: start;
    gap: var(--space-6);
  }
  .half {
    display: grid;
    gap: var(--space-4);
  }
</style>
