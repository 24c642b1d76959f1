<script lang="ts">
  import type { GrammarItem } from '../../../main/api/items.ts';
  import Loaded from '../../components/Loaded.svelte';
  import Split from '../../components/Split.svelte';
  import { sourceOf } from '../../connection.ts';
  import TextEditor from '../../editor/TextEditor.svelte';
  import { api } from '../../state/engine.ts';
  import { jobs } from '../../state/jobs.svelte.ts';
  import type { Checking, Tested } from './checking.svelte.ts';
  import SelectedSentence from './SelectedSentence.svelte';
  import { describeResults, nextFailure, resultAt } from './verdicts.ts';

  interface Props {
    item: GrammarItem;
    draft: Tested;
    tests: Checking['tests'];
    /** Whether the grammar's first check is in. */
    checked: boolean;
  }

  const { item, draft, tests, checked }: Props = $props();
  const results = $derived(tests.value ?? []);
  const selected = $derived(resultAt(results, draft.sentences.line));
  const failure = $derived(nextFailure(results, draft.sentences.line));

  let picker: HTMLInputElement | undefined = $state();

  /** The sentences that are there stay. */
  async function load(input: HTMLInputElement): Promise<void> {
    const files = Array.from(input.files ?? []);
    input.value = '';
    if (files.length === 0) return;
    const sources = await Promise.all(files.map((file) => sourceOf(file, file.name)));
    const { text } = await api.readTestSuite({ sources });
    draft.sentences.replace([draft.sentences.doc.toString().trimEnd(), text].filter(Boolean).join('\n'));
  }

  function show(line: number): void {
    const { doc } = draft.sentences;
    const { to } = doc.line(Math.min(line, doc.lines));
    draft.sentences.select({ from: to, to });
  }
</script>

<Split label="Sentences and tree" initial={38}>
  {#snippet first()}
    <section class="fill" aria-label="Test sentences">
      <div class="toolbar">
        <h2 class="caption spacer">Test sentences</h2>
        <span role="status">
          {#if failure}
            <button
              class="badge danger"
              title="Go to the next one that fails"
              onclick={() => show(failure.line)}
            >
              {describeResults(results)}
            </button>
          {:else if results.length > 0}
            <span class="badge accent">{describeResults(results)}</span>
          {/if}
        </span>
        <button
          class="button quiet small"
          title="Add a list of sentences, or an [incr tsdb()] item file"
          onclick={() => picker?.click()}
        >
          Load…
        </button>
        <input
          type="file"
          multiple
          hidden
          bind:this={picker}
          onchange={({ currentTarget }) => jobs.attempt('Load test sentences', () => load(currentTarget))}
        />
      </div>
      <TextEditor buffer={draft.sentences} prose />
    </section>
  {/snippet}
  {#snippet second()}
    <Loaded from={tests} idle={checked ? 'The sentences run again once the grammar has no errors.' : ''}>
      {#snippet children(_results)}
        {#if selected}
          <SelectedSentence {item} {draft} result={selected} />
        {:else}
          <div class="empty"><p>Type a sentence above to see its tree.</p></div>
        {/if}
      {/snippet}
    </Loaded>
  {/snippet}
</Split>

<style>
  .toolbar {
    padding-left: var(--space-4);
  }
</style>
