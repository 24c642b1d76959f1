<script lang="ts">
  import type { GrammarItem } from '../../../main/api/items.ts';
  import ItemLink from '../../components/ItemLink.svelte';
  import RunDialog from '../../dialogs/RunDialog.svelte';
  import { dialog } from '../../state/dialog.svelte.ts';
  import { workspace } from '../../state/workspace.svelte.ts';
  import { counted } from '../../wording.ts';

  const { item }: { item: GrammarItem } = $props();
  const corpus = $derived(workspace.corpora.find(({ id }) => id === item.testCorpus));
  const tested = $derived(workspace.runs.some((run) => run.grammar === item.id && run.corpus === corpus?.id));
</script>

{#if corpus && !tested}
  <div class="toolbar">
    <p class="spacer">
      Held out for testing: {counted(corpus.sentences, 'sentence')}, in <ItemLink
        id={corpus.id}
        name={corpus.name}
      />.
    </p>
    <button
      class="button primary"
      onclick={() => dialog.open(RunDialog, { grammar: item.id, corpus: corpus.id })}
    >
      Parse and score them…
    </button>
  </div>
{/if}

<style>
  .toolbar {
    padding-left: var(--space-4);
    background: var(--accent-soft);
  }
</style>
