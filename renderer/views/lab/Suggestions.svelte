<script lang="ts">
  import type { GrammarItem } from '../../../main/api/items.ts';
  import { hasFeatures } from '../../items/grammar-kinds.ts';
  import { api } from '../../state/engine.ts';
  import { loader } from '../../state/loader.svelte.ts';
  import type { TabProps } from './tabs.ts';

  const { grammar, study }: { grammar: GrammarItem; study: TabProps['study'] } = $props();

  async function suggest(): Promise<string[]> {
    if (hasFeatures(grammar)) {
      const { testSentences } = await api.grammarSource({ grammar: grammar.id });
      return testSentences.split('\n').filter((line) => /^\s*[^\s#*]/.test(line));
    }
    const made = await api.generate({ grammar: grammar.id, seed: 1, count: 12, maxLength: 6 });
    return made.map(({ tokens }) => tokens.join(' '));
  }

  const suggested = loader(suggest);
  const sentences = $derived([...new Set(suggested.value)].filter(Boolean).slice(0, 4));
</script>

<div class="empty">
  <h2>Type a sentence above</h2>
  {#if sentences.length > 0}
    <p>
      Or try one {hasFeatures(grammar) ? 'of the grammar’s test sentences' : 'that the grammar generates'}.
    </p>
  {/if}
  {#each sentences as text (text)}
    <button class="link words" onclick={() => study([text])}>{text}</button>
  {/each}
</div>
