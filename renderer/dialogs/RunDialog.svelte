<script lang="ts">
  import type { Strategy } from '../../core/grammar/parser.ts';
  import type { Job } from '../../main/api/items.ts';
  import ItemSelect from '../components/ItemSelect.svelte';
  import { hasFeatures } from '../items/grammar-kinds.ts';
  import { api } from '../state/engine.ts';
  import { unsaved } from '../state/unsaved.svelte.ts';
  import { workspace } from '../state/workspace.svelte.ts';
  import { counted } from '../wording.ts';
  import Choices from './Choices.svelte';
  import { heldOut, heldOutForOthers, newest } from './defaults.ts';
  import JobDialog from './JobDialog.svelte';
  import { runName } from './names.ts';
  import NoTreebank from './NoTreebank.svelte';
  import './form.css';

  const given: { grammar?: number; corpus?: number } = $props();
  const STRATEGIES = {
    interleaved: { title: 'Interleaved', summary: 'Unifies while it parses.' },
    'backbone-first': { title: 'Backbone first', summary: 'Unifies afterwards. The same parses.' },
  };

  const chosen: typeof given = $state({});
  const grammar = $derived(
    workspace.grammars.find(({ id }) => id === (chosen.grammar ?? given.grammar)) ??
      newest(workspace.grammars),
  );
  const corpus = $derived(
    workspace.find(chosen.corpus ?? given.corpus) ?? heldOut(workspace.corpora, grammar),
  );
  const weighted = $derived(grammar?.weighted ?? true);
  const options = $state({ goldTags: false, maxLength: null as number | null, best: 1, bestOnly: false });
  const unifies = $derived(grammar !== undefined && hasFeatures(grammar));
  const hasTags = $derived(!unifies && (corpus?.kind !== 'corpus' || corpus.hasTrees));
  const hasStrategies = $derived(unifies && grammar?.grammarKind !== 'tdl');
  let strategy: Strategy = $state('interleaved');

  function start(name: string): Promise<Job> {
    return api.startRun({
      name,
      grammar: grammar!.id,
      corpus: corpus!.id,
      options: {
        ...options,
        goldTags: hasTags && options.goldTags,
        ...(hasStrategies && { strategy }),
      },
    });
  }
</script>

<JobDialog
  title="Parse a corpus"
  description="Parses in the background, and scores against the gold trees."
  verb="Parse"
  ready={grammar?.errors === 0 && corpus !== undefined}
  suggestion={grammar && corpus ? runName(corpus.name, grammar, workspace.find(grammar.corpus)?.name) : ''}
  {start}
>
  <div class="form-columns">
    <label class="labelled">
      Grammar
      <ItemSelect
        label="Grammar"
        items={workspace.grammars}
        bind:value={() => grammar?.id, (id) => (chosen.grammar = id)}
      />
    </label>
    <label class="labelled">
      Corpus
      <ItemSelect
        label="Corpus"
        items={workspace.corpora}
        bind:value={() => corpus?.id, (id) => (chosen.corpus = id)}
      />
    </label>
  </div>
  {#if !corpus}
    <NoTreebank what="corpus" />
  {:else if !grammar}
    <p class="notice warning">There is no grammar yet. Write, estimate or import one first.</p>
  {:else if grammar.errors > 0}
    <p class="notice warning">
      This grammar has {counted(grammar.errors, 'error')}. Mend its text and save it first.
    </p>
  {:else if unsaved.has(grammar.id)}
    <p class="notice warning">This grammar has unsaved changes. The run uses the saved text.</p>
  {:else if grammar.corpus === corpus.id}
    <p class="notice warning">
      This grammar was estimated from this corpus, so it will score higher here than on new text.
    </p>
  {:else if heldOutForOthers(corpus.id, grammar, workspace.grammars)}
    <p class="notice warning">
      These trees were held out for another grammar. This one may have learned from them, and so score too
      high.
    </p>
  {/if}
  {#if !weighted}
    <p class="hint">Without probabilities no parse is best, so the first one is scored.</p>
  {/if}
  <div class="form-columns">
    <label class="labelled">
      Maximum length, in tokens
      <input class="field" type="number" min="1" step="1" placeholder="Any" bind:value={options.maxLength} />
    </label>
    <label class="labelled">
      {weighted ? 'Best parses' : 'Parses'} to keep
      <input class="field" type="number" min="1" step="1" required bind:value={options.best} />
    </label>
  </div>
  {#if hasStrategies}<Choices label="Strategy" choices={STRATEGIES} bind:value={strategy} />{/if}
  <div class="form-group">
    {#if hasTags}
      <label class="check">
        <input type="checkbox" bind:checked={options.goldTags} />Gold tags
        <span class="hint">Parse the corpus’s tags in place of its words</span>
      </label>
    {/if}
    <label class="check">
      <input type="checkbox" bind:checked={options.bestOnly} />{weighted ? 'Best only' : 'Skip counting'}
      <span class="hint">Faster: no parse counts{weighted ? ', sentence probability or entropy' : ''}</span>
    </label>
  </div>
</JobDialog>
