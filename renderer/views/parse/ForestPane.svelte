<script lang="ts">
  import type { TypedSentence } from '../../../main/api/api.ts';
  import Loaded from '../../components/Loaded.svelte';
  import Segmented from '../../components/Segmented.svelte';
  import { freeName } from '../../dialogs/names.ts';
  import { download } from '../../download.ts';
  import ForestView from '../../graph/ForestView.svelte';
  import { api } from '../../state/engine.ts';
  import { loader } from '../../state/loader.svelte.ts';
  import { navigate } from '../../state/route.svelte.ts';
  import { workspace } from '../../state/workspace.svelte.ts';
  import ForestGrammar from './ForestGrammar.svelte';
  import { unifies } from './readings.ts';

  let { sentence }: { sentence: TypedSentence } = $props();

  /** Room for one tree and some ambiguities. More are hard to read, so they come on request. */
  const FIRST_NODES = { least: 30, perWord: 5 };
  const MOST_NODES = 600;
  const FORMS = [
    { value: 'graph', label: 'Graph' },
    { value: 'grammar', label: 'Grammar' },
  ] as const;

  const item = $derived(workspace.grammars.find(({ id }) => id === sentence.grammar));
  const typed = $derived(item?.grammarKind === 'tdl');
  let form = $state<(typeof FORMS)[number]['value']>('graph');

  let maxNodes = $derived(FIRST_NODES.least + FIRST_NODES.perWord * sentence.text.split(/\s+/, 100).length);

  // The engine draws only a few readings of a typed grammar, so they can come at once.
  const forest = loader(() => api.forest({ ...sentence, maxNodes: typed ? MOST_NODES : maxNodes }));

  async function toWorkspace(): Promise<void> {
    const { text } = await api.exportForest(sentence);
    const name = freeName(`${item?.name ?? 'grammar'}-forest`, workspace.names);
    const testSentences =
      sentence.input === 'text' || sentence.input === 'tokens' ? `${sentence.text}\n` : '';
    const { id } = await api.createGrammar({ name, text, testSentences });
    await workspace.refresh();
    navigate({ view: 'grammar', id });
  }

  async function toFile(): Promise<void> {
    const { name, text } = await api.exportForest(sentence);
    download(name, text);
  }

  /** A typed grammar has no categories to write rules with. */
  const exports = $derived(
    typed
      ? []
      : [
          { label: 'Grammar file', save: toFile },
          { label: 'Grammar in the workspace', save: toWorkspace },
        ],
  );
</script>

{#snippet forms()}
  <Segmented label="Show the forest as" options={FORMS} value={form} onchange={(next) => (form = next)} />
{/snippet}

<div class="fill" aria-busy={forest.loading}>
  {#if form === 'grammar' && unifies(item)}<ForestGrammar {sentence} {exports} children={forms} />{:else}
    <Loaded from={forest} waiting="Building the forest…">
      {#snippet children(picture)}
        <ForestView {picture} ofReadings={typed} {exports}>
          {#if picture.truncated && picture.nodes.length >= maxNodes && maxNodes < MOST_NODES && !typed}
            <button class="button quiet small" onclick={() => (maxNodes *= 2)}>Draw more</button>
          {/if}
          {#if unifies(item)}{@render forms()}{/if}
        </ForestView>
      {/snippet}
    </Loaded>{/if}
</div>
