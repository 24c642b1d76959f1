<script lang="ts">
  import type { Weighing } from '../../../main/api/api.ts';
  import type { GrammarItem } from '../../../main/api/items.ts';
  import Choices from '../../dialogs/Choices.svelte';
  import { largest } from '../../dialogs/defaults.ts';
  import JobDialog from '../../dialogs/JobDialog.svelte';
  import { api } from '../../state/engine.ts';
  import { workspace } from '../../state/workspace.svelte.ts';

  const { item }: { item: GrammarItem } = $props();
  const METHODS = {
    trees: { title: 'From a treebank', summary: 'Counts the grammar’s rules in trees with the same labels.' },
    'inside-outside': {
      title: 'Inside-outside',
      summary: 'Fits the weights to raw sentences, without trees.',
    },
  };

  let method: Weighing['method'] = $state(workspace.corpora.length > 0 ? 'trees' : 'inside-outside');
  /** Null for typed sentences. */
  let chosen: number | null = $state(largest(workspace.corpora)?.id ?? null);
  const corpus = $derived(method === 'trees' ? (chosen ?? largest(workspace.corpora)?.id ?? null) : chosen);
  let text = $state('');
  let smoothing = $state(0);
  let iterations = $state(20);
  let seed = $state(1);

  const from: Weighing | undefined = $derived.by(() => {
    if (corpus === null)
      return method !== 'trees' && text.trim() ? { method, text, iterations, seed } : undefined;
    return method === 'trees' ? { method, corpus, smoothing } : { method, corpus, iterations, seed };
  });
</script>

<JobDialog
  title="Estimate weights"
  description="Makes a new grammar with the rules of {item.name} and a probability for each."
  verb="Estimate"
  ready={from !== undefined}
  suggestion="{item.name}-weighted"
  start={(name) => api.startWeighing({ name, grammar: item.id, from: from! })}
>
  <Choices label="Method" choices={METHODS} bind:value={method} />
  {#if method === 'trees' && corpus === null}
    <p class="notice warning">There is no corpus yet. Import a treebank first.</p>
  {:else}
    <label class="labelled">
      {method === 'trees' ? 'Corpus' : 'Learn from'}
      <select class="field" bind:value={() => corpus, (id) => (chosen = id)}>
        {#each workspace.corpora as { id, name } (id)}<option value={id}>{name}</option>{/each}
        {#if method !== 'trees'}<option value={null}>Sentences typed or pasted here</option>{/if}
      </select>
    </label>
  {/if}
  {#if method === 'trees'}
    <label class="labelled">
      Smoothing, added to each rule’s count
      <input class="field" type="number" min="0" step="any" required bind:value={smoothing} />
    </label>
  {:else}
    {#if corpus === null}
      <textarea
        class="field words"
        rows="4"
        aria-label="Sentences"
        placeholder="One sentence a line"
        spellcheck="false"
        bind:value={text}></textarea>
    {/if}
    <div class="form-columns">
      <label class="labelled">
        Iterations
        <input class="field" type="number" min="1" step="1" required bind:value={iterations} />
      </label>
      <label class="labelled">
        Random seed
        <input class="field" type="number" min="0" step="1" required bind:value={seed} />
      </label>
    </div>
  {/if}
</JobDialog>

<style>
  textarea {
    flex: none;
  }
</style>
