<script lang="ts">
  import type { GrammarItem } from '../../../main/api/items.ts';
  import { hasFeatures } from '../../items/grammar-kinds.ts';
  import { api } from '../../state/engine.ts';
  import { loader } from '../../state/loader.svelte.ts';
  import ExampleList from '../parse/ExampleList.svelte';
  import { type Example, examplesFrom } from '../parse/examples.ts';
  import type { TabProps } from './tabs.ts';

  const { grammar, study }: { grammar: GrammarItem; study: TabProps['study'] } = $props();

  const MOST = 4;

  async function suggest(): Promise<{ caption: string; examples: Example[] }> {
    const source = grammar.training ? undefined : await api.grammarSource({ grammar: grammar.id });
    const examples = examplesFrom(source?.testSentences ?? '', MOST);
    if (examples.length > 0 || hasFeatures(grammar))
      return { caption: 'Or try one of its test sentences', examples };
    const made = await api.generate({ grammar: grammar.id, seed: 1, count: 12, maxLength: 6 });
    const texts = [...new Set(made.map(({ tokens }) => tokens.join(' ')))].filter(Boolean).slice(0, MOST);
    return {
      caption: 'Or try one that it generates',
      examples: texts.map((text) => ({ text, starred: false })),
    };
  }

  const suggested = loader(suggest);
</script>

<div class="empty">
  <h2>Type a sentence above</h2>
  <p>See how {grammar.name} parses it.</p>
  {#if suggested.value}<ExampleList {...suggested.value} onpick={(text) => study([text])} />{/if}
</div>
