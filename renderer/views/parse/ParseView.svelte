<script lang="ts">
  import CornerDownLeft from '@lucide/svelte/icons/corner-down-left';
  import type { Analysis } from '../../../core/grammar/parser.ts';
  import { api } from '../../state/engine.ts';
  import { messageOf } from '../../state/message.ts';
  import { navigate } from '../../state/route.svelte.ts';
  import { workspace } from '../../state/workspace.svelte.ts';
  import type { ParametersOf } from '../views.ts';
  import AnalysisPane from './AnalysisPane.svelte';
  import { FIRST_PARSES, type Reparse } from './details.svelte.ts';

  let { grammar: asked, text = '', input }: ParametersOf<'parse'> = $props();

  const MOST_EXAMPLES = 6;
  const INPUTS = {
    text: { label: 'Text', placeholder: 'Type a sentence and press Enter' },
    tokens: { label: 'Tokens', placeholder: "Tokens between spaces: It does n't matter ." },
    tagged: { label: 'word/TAG', placeholder: 'Tagged words: Dogs/NNS bark/VBP ./.' },
  } as const;
  type Format = keyof typeof INPUTS;

  /** The one asked for while it exists, else the newest. */
  const grammar = $derived(
    (
      workspace.grammars.find(({ id }) => id === asked) ??
      workspace.grammars.toSorted((a, b) => a.id - b.id).at(-1)
    )?.id,
  );
  const format: Format = $derived(input ?? 'text');
  const sentence = $derived(text.trim());
  const examples = $derived(
    [...new Set(workspace.samples.flatMap(({ sentences }) => sentences))].slice(0, MOST_EXAMPLES),
  );

  let draft = $derived(sentence);
  let result: { analysis: Analysis; grammar: number; tagged: boolean; reparse: Reparse } | null =
    $state.raw(null);
  let failure = $state('');
  let busy = $state(false);
  let attempt = $state(0);

  $effect(() => {
    // Whatever goes wrong here goes wrong again in the parse, which reports it.
    if (grammar !== undefined) api.prepare({ grammar }).catch(() => {});
  });

  $effect(() => {
    void attempt;
    failure = '';
    busy = grammar !== undefined && sentence !== '';
    if (grammar === undefined || sentence === '') {
      result = null;
      return;
    }
    let wanted = true;
    const typed = { grammar, text: sentence, input: format };
    const reparse: Reparse = (options) => api.parse({ ...typed, options });
    reparse({ best: FIRST_PARSES }).then(
      (analysis) => {
        if (wanted)
          [result, busy] = [
            { analysis, grammar: typed.grammar, tagged: typed.input === 'tagged', reparse },
            false,
          ];
      },
      (error: unknown) => {
        if (wanted) [result, busy, failure] = [null, false, messageOf(error)];
      },
    );
    return () => {
      wanted = false;
    };
  });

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

  function submit(event: SubmitEvent): void {
    event.preventDefault();
    parse(draft);
  }
</script>

<div class="parse-view fill">
  <h1 class="visually-hidden">Parse</h1>
  {#if grammar !== undefined}
    <form onsubmit={submit}>
      <input
        class="field words"
        aria-label="Sentence"
        placeholder={INPUTS[format].placeholder}
        dir="auto"
        autocomplete="off"
        spellcheck="false"
        bind:value={draft}
        {@attach (field) => field.focus()}
      />
      <select
        class="field"
        aria-label="Input"
        title="How the sentence is written"
        value={format}
        onchange={(event) => parse(draft, grammar, event.currentTarget.value as Format)}
      >
        {#each Object.entries(INPUTS) as [value, { label }] (value)}<option {value}>{label}</option>{/each}
      </select>
      <select
        class="field"
        aria-label="Grammar"
        value={grammar}
        onchange={(event) => parse(draft, Number(event.currentTarget.value))}
      >
        {#each workspace.grammars as { id, name } (id)}<option value={id}>{name}</option>{/each}
      </select>
      <button class="button primary">Parse<CornerDownLeft size={14} /></button>
    </form>
    <div class="result fill" aria-busy={busy}>
      {#if failure}
        <p class="error" role="alert">{failure}</p>
      {:else if result}
        <AnalysisPane
          analysis={result.analysis}
          grammar={result.grammar}
          tagged={result.tagged}
          reparse={result.reparse}
        />
      {:else if !busy}
        <div class="empty">
          <h2>Parse a sentence</h2>
          <p>Type one above to see its likeliest tree, and the other ways that the grammar can read it.</p>
          {#if examples.length > 0}
            <div class="examples" role="group" aria-label="Examples">
              <span class="caption">Or try an ambiguous one</span>
              {#each examples as example (example)}
                <button class="words" onclick={() => parse(example, grammar, 'text')}>{example}</button>
              {/each}
            </div>
          {/if}
        </div>
      {/if}
      {#if busy}<div class="waiting" role="status"><span class="spinner"></span>Parsing…</div>{/if}
    </div>
  {:else if workspace.loaded}
    <div class="empty">
      <h2>Parsing needs a grammar</h2>
      <p>Load a treebank and estimate a grammar from it. The bundled sample takes one click.</p>
      <button class="button primary" onclick={() => navigate({ view: 'welcome' })}>Get started</button>
    </div>
  {/if}
</div>

<style>
  .result {
    position: relative;
  }

  form {
    --control-height: 34px;
    display: flex;
    gap: var(--space-2);
    padding: var(--space-3) var(--space-4);
    border-bottom: 1px solid var(--border);
  }

  input {
    flex: 1;
    min-width: 0;
    padding-inline: var(--space-3);
    font-size: 16px;
  }

  select {
    max-width: 200px;
    text-overflow: ellipsis;
  }

  .error {
    margin: var(--space-4);
  }

  .examples {
    display: grid;
    gap: 6px;
    width: min(100%, 480px);
    margin-top: var(--space-4);
  }

  .examples button {
    padding: 6px var(--space-3);
    border: 1px solid var(--border);
    border-radius: var(--radius);
    color: var(--text);
    text-align: left;
  }

  .examples button:hover {
    border-color: var(--border-strong);
    background: var(--bg-subtle);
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
