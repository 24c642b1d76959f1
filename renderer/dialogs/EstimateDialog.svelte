<script lang="ts">
  import { DEFAULT_TRAINING, type Training } from '../../core/pcfg/treebank-grammar.ts';
  import ItemSelect from '../components/ItemSelect.svelte';
  import { KEEP_CHOICES, MODEL_CHOICES } from '../items/models.ts';
  import { api } from '../state/engine.ts';
  import { workspace } from '../state/workspace.svelte.ts';
  import Choices from './Choices.svelte';
  import { largest } from './defaults.ts';
  import JobDialog from './JobDialog.svelte';
  import { grammarName } from './names.ts';
  import './form.css';

  const { corpus: given }: { corpus?: number } = $props();

  let chosen: number | undefined = $state();
  const corpus = $derived(workspace.find(chosen ?? given) ?? largest(workspace.corpora));
  const draft = $state({ ...DEFAULT_TRAINING, keep: { ...DEFAULT_TRAINING.keep } });
  const training: Training = $derived($state.snapshot(draft));
  const depths = $derived(MODEL_CHOICES[draft.model].depths);
</script>

<JobDialog
  title="Estimate a grammar"
  description="Counts the rules in a corpus and turns them into probabilities."
  verb="Estimate"
  ready={corpus !== undefined}
  suggestion={corpus ? grammarName(corpus.name, training) : ''}
  start={(name) => api.startTraining({ name, corpus: corpus!.id, training })}
>
  {#if !corpus}<p class="notice warning">There is no corpus yet. Import a treebank first.</p>{/if}
  <label class="labelled">
    Corpus
    <ItemSelect
      label="Corpus"
      items={workspace.corpora}
      bind:value={() => corpus?.id, (id) => (chosen = id)}
    />
  </label>
  <Choices label="Model" choices={MODEL_CHOICES} bind:value={draft.model} />
  {#if depths.length > 0}
    <div class="form-columns">
      {#each depths as { key, label, choices } (key)}
        <label class="labelled">
          {label}
          <select class="field" bind:value={draft[key]}>
            {#each choices as choice (choice.value)}<option value={choice.value}>
                {choice.label}
              </option>{/each}
          </select>
        </label>
      {/each}
    </div>
  {/if}
  <fieldset class="form-group">
    <legend>Keep in the grammar</legend>
    {#each KEEP_CHOICES as { key, label, example } (key)}
      <label class="check">
        <input type="checkbox" bind:checked={draft.keep[key]} />{label} <code class="muted">{example}</code>
      </label>
    {/each}
  </fieldset>
</JobDialog>
