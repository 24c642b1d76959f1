<script lang="ts" module>
  /** Both strategies give the same parses, so this is no part of the address. */
  let chosenStrategy = $state<Strategy>('interleaved');
</script>

<script lang="ts">
  import type { Analysis, Strategy } from '../../../core/grammar/parser.ts';
  import type { TypedSentence } from '../../../main/api/api.ts';
  import { api } from '../../state/engine.ts';
  import { loader } from '../../state/loader.svelte.ts';
  import { messageOf } from '../../state/message.ts';
  import { navigate } from '../../state/route.svelte.ts';
  import { workspace } from '../../state/workspace.svelte.ts';
  import type { ParametersOf } from '../views.ts';
  import AnalysisPane from './AnalysisPane.svelte';
  import BrokenGrammar from './BrokenGrammar.svelte';
  import { FIRST_PARSES, type Reparse } from './details.svelte.ts';
  import ExampleList from './ExampleList.svelte';
  import { examplesFrom, LATTICE_EXAMPLE } from './examples.ts';
  import InputFailure from './InputFailure.svelte';
  import { inputsOf, unifies } from './readings.ts';
  import SentenceForm from './SentenceForm.svelte';

  let { grammar: asked, text = '', input }: ParametersOf<'parse'> = $props();

  const MOST_EXAMPLES = 6;

  /** The one asked for while it exists, else the newest. */
  const item = $derived(
    workspace.grammars.find(({ id }) => id === asked) ??
      workspace.grammars.toSorted((a, b) => a.id - b.id).at(-1),
  );
  const grammar = $derived(item?.id);
  const revision = $derived(item?.revision);
  const written = $derived(item?.training === null);
  const strategy = $derived(unifies(item) ? chosenStrategy : undefined);
  const formats = $derived(inputsOf(item));
  const format = $derived(formats.find((each) => each === input) ?? 'text');
  const sentence = $derived(text.trim());
  const source = loader(() =>
    written && grammar !== undefined ? api.grammarSource({ grammar }) : undefined,
  );
  const examples = $derived.by(() => {
    if (written) return examplesFrom(source.value?.testSentences ?? '', MOST_EXAMPLES);
    const sentences = workspace.samples.flatMap(({ kind, sentences }) =>
      kind === 'corpus' ? sentences : [],
    );
    return examplesFrom(sentences.join('\n'), MOST_EXAMPLES);
  });

  let result: { analysis: Analysis; typed: TypedSentence & { grammar: number }; reparse: Reparse } | null =
    $state.raw(null);
  let failure = $state('');
  let busy = $state(false);
  let attempt = $state(0);
  let form: { focus(): void } | undefined = $state();
  let abandon: (() => void) | undefined;

  $effect(() => {
    // Whatever goes wrong here goes wrong again in the parse, which reports it.
    if (grammar !== undefined) api.prepare({ grammar }).catch(() => {});
  });

  $effect(() => {
    void [attempt, revision];
    failure = '';
    busy = grammar !== undefined && sentence !== '';
    if (grammar === undefined || sentence === '') {
      result = null;
      return;
    }
    let wanted = true;
    const typed = { grammar, text: sentence, input: format };
    const how = strategy && { strategy };
    const reparse: Reparse = (options) => api.parse({ ...typed, options: { ...options, ...how } });
    reparse({ best: FIRST_PARSES }).then(
      (analysis) => {
        if (wanted) [result, busy] = [{ analysis, typed, reparse }, false];
      },
      (error: unknown) => {
        if (wanted) [result, busy, failure] = [null, false, messageOf(error)];
      },
    );
    abandon = (): void => {
      wanted = false;
      // Without an engine there is nothing to stop.
      api.cancelParsing({ grammar: typed.grammar }).catch(() => {});
    };
    return abandon;
  });

  function cancel(): void {
    abandon?.();
    [result, busy] = [null, false];
    form?.focus();
  }

  function parse(next: string, id = grammar, as = format): void {
    if (next.trim() === sentence && id === grammar && as === format) attempt++;
    else
      navigate({
        view: 'parse',
        grammar: id,
        text: next.trim() || undefined,
        input: as === 'text' ? undefined : as,
      });
  }
</script>

<div class="parse-view fill">
  <h1 class="visually-hidden">Parse</h1>
  {#if grammar !== undefined}
    <SentenceForm
      bind:this={form}
      {sentence}
      {grammar}
      {format}
      {formats}
      {strategy}
      onstrategy={(next) => (chosenStrategy = next)}
      onparse={parse}
    />
    <div class="result fill" aria-busy={busy}>
      {#if item && item.errors > 0}
        <BrokenGrammar {item} />
      {:else if failure}
        <InputFailure message={failure} text={format === 'lattice' ? sentence : ''} />
      {:else if result}
        <AnalysisPane
          analysis={result.analysis}
          grammar={result.typed.grammar}
          tagged={result.typed.input === 'tagged'}
          sentence={result.typed}
          onretype={(next) => parse(next)}
          reparse={result.reparse}
          asked={FIRST_PARSES}
        />
      {:else if !busy && format === 'lattice'}
        <div class="empty">
          <h2>Parse many sentences at once</h2>
          <p>
            Type them as a pattern, such as <code>{LATTICE_EXAMPLE}</code>, or paste an automaton in AT&T
            text: a line <code>from to word</code> for each arc, and a line for each final state.
          </p>
        </div>
      {:else if !busy}
        <div class="empty">
          <h2>Parse a sentence</h2>
          <p>
            Type one above to see {item?.weighted ? 'its likeliest tree, and the other ways' : 'every way'} that
            the grammar can read it.
          </p>
          <ExampleList
            caption={written ? 'Or try one of its test sentences' : 'Or try an ambiguous one'}
            {examples}
            onpick={(example) => {
              parse(example, grammar, 'text');
              form?.focus();
            }}
          />
        </div>
      {/if}
      {#if busy}
        <div class="waiting">
          <span class="spinner"></span><span role="status">Parsing…</span>
          <button class="button" onclick={cancel}>Cancel</button>
        </div>
      {/if}
    </div>
  {:else if workspace.loaded}
    <div class="empty">
      <h2>Parsing needs a grammar</h2>
      <p>Write one, or load a treebank and estimate one from it. The bundled samples take one click.</p>
      <button class="button primary" onclick={() => navigate({ view: 'welcome' })}>Get started</button>
    </div>
  {/if}
</div>

<style>
  .result {
    position: relative;
  }

  code {
    white-space: nowrap;
  }

  /* Most parses arrive before this shows, so nothing flashes. */
  .waiting {
    position: absolute;
    inset: 0;
    display: flex;
    align-items: center;
    justify-content: center;
    gap: var(--space-2);
    background: color-mix(in srgb, var(--bg) 85%, transparent);
    animation: appear 150ms 250ms backwards;
  }

  @keyframes appear {
    from {
      opacity: 0;
    }
  }
</style>
