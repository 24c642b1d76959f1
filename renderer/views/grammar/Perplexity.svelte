<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import type { GrammarItem } from '../../../main/api/items.ts';
  import Figures from '../../components/Figures.svelte';
  import ItemLink from '../../components/ItemLink.svelte';
  import ItemSelect from '../../components/ItemSelect.svelte';
  import { heldOut } from '../../dialogs/defaults.ts';
  import { download } from '../../download.ts';
  import { CREATE } from '../../shell/actions.ts';
  import { api } from '../../state/engine.ts';
  import { jobs } from '../../state/jobs.svelte.ts';
  import { workspace } from '../../state/workspace.svelte.ts';
  import { counted } from '../../wording.ts';
  import { perplexityFigures } from './grammar-content.ts';
  import { measure, measurementsOf } from './measurements.svelte.ts';

  const { item }: { item: GrammarItem } = $props();

  let chosen: number | undefined = $state();
  let maxLength: number | null = $state(null);
  let goldTags = $state(false);
  let busy = $state(false);
  const corpus = $derived(workspace.find(chosen) ?? heldOut(workspace.corpora, item));

  async function submit(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    if (!corpus) return;
    const how = { corpus: corpus.id, goldTags, maxLength: maxLength ?? undefined };
    busy = true;
    await jobs.attempt('Measure perplexity', () => measure(item, how));
    busy = false;
  }

  async function exportCsv(job: number): Promise<void> {
    const { name, text } = await api.exportSurprisal({ job });
    download(name, text);
  }
</script>

{#if corpus}
  <form class="toolbar" onsubmit={submit}>
    <ItemSelect
      label="Corpus"
      items={workspace.corpora}
      bind:value={() => corpus.id, (id) => (chosen = id)}
    />
    <label class="check">
      Maximum length
      <input class="field length" type="number" min="1" step="1" placeholder="Any" bind:value={maxLength} />
    </label>
    <label class="check"><input type="checkbox" bind:checked={goldTags} />Gold tags</label>
    <button class="button primary" disabled={busy}>Measure</button>
  </form>
{/if}
<div class="results" aria-live="polite">
  {#each measurementsOf(item) as measured (measured)}
    <section class="card">
      <div class="heading">
        <h2><ItemLink id={measured.corpus} name="A deleted corpus" /></h2>
        <span class="hint spacer">
          {measured.goldTags ? 'Gold tags' : 'Words'}{#if measured.maxLength}, up to {counted(
              measured.maxLength,
              'token',
            )}{/if}
        </span>
        <button
          class="button small"
          onclick={() => jobs.attempt('Export surprisals', () => exportCsv(measured.job))}
        >
          <Download size={14} />Surprisals as CSV
        </button>
      </div>
      <Figures figures={perplexityFigures(measured)} />
      {#if measured.perplexity === null}
        <p class="notice warning">
          The grammar gives none of these sentences a probability, so there is no perplexity.
        </p>
      {:else if measured.corpus === item.corpus}
        <p class="hint">The grammar was estimated from this corpus, so new text will surprise it more.</p>
      {/if}
    </section>
  {:else}
    <div class="empty">
      <h2>How well does this grammar predict a corpus?</h2>
      <p>
        Perplexity is the number of equally likely words that would be as hard to choose from at each step.
        Lower is better. Each word’s surprisal comes with it, as CSV.
      </p>
      {#if !corpus}<button class="button primary" onclick={CREATE.corpus.action}>
          Import a treebank…
        </button>{/if}
    </div>
  {/each}
</div>

<style>
  form {
    gap: var(--space-4);
    min-height: 48px;
    padding-left: var(--space-4);
    white-space: nowrap;
  }
  .length {
    width: 72px;
  }
  .results {
    display: flex;
    flex: 1;
    flex-direction: column;
    gap: var(--space-3);
    padding: var(--space-4);
    overflow: auto;
  }
  .card {
    display: grid;
    gap: var(--space-3);
    padding: var(--space-4);
  }
  .heading {
    display: flex;
    align-items: baseline;
    gap: var(--space-2);
  }
  .heading button {
    align-self: center;
  }
</style>
