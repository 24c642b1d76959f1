<script lang="ts">
  import { MAX_GRAMMARS, MAX_ROUNDS } from '../../core/pcfg/treebank-grammar.ts';
  import { MODEL_CHOICES, type TrainingDraft } from '../items/models.ts';
  import HeadTableDialog from '../tree/HeadTableDialog.svelte';
  import './form.css';

  let { draft = $bindable(), corpus }: { draft: TrainingDraft; corpus?: number } = $props();
  const LATENT = [
    { key: 'rounds', label: 'Rounds', min: 1, max: MAX_ROUNDS, hint: 'Each splits the categories further' },
    {
      key: 'grammars',
      label: 'Grammars',
      min: 1,
      max: MAX_GRAMMARS,
      hint: 'Their product makes fewer errors',
    },
    { key: 'seed', label: 'Seed', min: 0, max: undefined, hint: 'The same seed gives the same grammar' },
  ] as const;
  let editing = $state(false);
</script>

{#if draft.model === 'markov'}
  <div class="form-columns">
    {#each MODEL_CHOICES.markov.depths as { key, label, choices } (key)}
      <label class="labelled">
        {label}
        <select class="field" bind:value={draft[key]}>
          {#each choices as choice (choice.value)}<option value={choice.value}>{choice.label}</option>{/each}
        </select>
      </label>
    {/each}
  </div>
  <label class="check">
    <input type="checkbox" bind:checked={draft.annotations} />Annotations
    <span class="hint">Klein and Manning’s, used only if the tags are Penn’s</span>
  </label>
{:else if draft.model === 'lexicalized'}
  <div class="check">
    <button type="button" class="button" onclick={() => (editing = true)}>Head table…</button>
    <span class="hint">Says which daughter heads each phrase. It must fit the corpus’s labels.</span>
  </div>
  <HeadTableDialog bind:open={editing} {corpus} />
{:else if draft.model === 'latent'}
  <div class="form-columns three">
    {#each LATENT as { key, label, min, max, hint } (key)}
      <label class="labelled" title={hint}>
        {label}
        <input class="field" type="number" {min} {max} step="1" required bind:value={draft[key]} />
      </label>
    {/each}
  </div>
{/if}

<style>
  .three {
    grid-template-columns: repeat(3, minmax(0, 1fr));
  }
</style>
