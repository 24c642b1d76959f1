<script lang="ts">
  import type { TypedSentence } from '../../../main/api/api.ts';
  import Loaded from '../../components/Loaded.svelte';
  import Segmented from '../../components/Segmented.svelte';
  import { freeName } from '../../dialogs/names.ts';
  import { download } from '../../download.ts';
  import ForestView from '../../graph/ForestView.svelte';
  import { api } from '../../state/engine.ts';
  import { loader } from '../../state/loader.svelte.ts';
  import { messageOf } from '../../state/message.ts';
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
  let form = $state<(typeof FORMS)[number]['value']>('graph');

  let maxNodes = $derived(FIRST_NODES.least + FIRST_NODES.perWord * sentence.text.split(/\s+/, 100).length);
  let failure = $derived(sentence && '');
  const forest = loader(() => api.forest({ ...sentence, maxNodes }));

  async function asGrammar(use: (file: { name: string; text: string }) => unknown): Promise<void> {
    failure = '';
    try {
      await use(await api.exportForest(sentence));
    } catch (error) {
      failure = `The forest was not exported: ${messageOf(error)}`;
    }
  }

  async function save({ text }: { text: string }): Promise<void> {
    const name = freeName(`${item?.name ?? 'grammar'}-forest`, workspace.names);
    const testSentences =
      sentence.input === 'text' || sentence.input === 'tokens' ? `${sentence.text}\n` : '';
    const { id } = await api.createGrammar({ name, text, testSentences });
    await workspace.refresh();
    navigate({ view: 'grammar', id });
  }

  const exports = [
    { label: 'Grammar file', action: () => void asGrammar(({ name, text }) => download(name, text)) },
    { label: 'Grammar in the workspace', action: () => void asGrammar(save) },
  ];
</script>

{#snippet forms()}
  <Segmented label="Show the forest as" options={FORMS} value={form} onchange={(next) => (form = next)} />
{/snippet}

<div class="fill" aria-busy={forest.loading}>
  {#if failure}<p class="error" role="alert">{failure}</p>{/if}
  {#if form === 'grammar' && unifies(item)}<ForestGrammar {sentence} {exports} children={forms} />{:else}
    <Loaded from={forest}>
      {#snippet children(picture)}
        <ForestView {picture} {exports}>
          {#if picture.truncated && picture.nodes.length >= maxNodes && maxNodes < MOST_NODES}
            <button class="button quiet small" onclick={() => (maxNodes *= 2)}>Draw more</button>
          {/if}
          {#if unifies(item)}{@render forms()}{/if}
        </ForestView>
      {/snippet}
    </Loaded>{/if}
</div>
