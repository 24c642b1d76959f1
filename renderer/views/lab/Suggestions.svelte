<script lang="ts">
  import { api } from '../../state/engine.ts';
  import { loader } from '../../state/loader.svelte.ts';
  import type { TabProps } from './tabs.ts';

  const { grammar, study }: { grammar: number; study: TabProps['study'] } = $props();

  const made = loader(() => api.generate({ grammar, seed: 1, count: 12, maxLength: 6 }));
  const sentences = $derived(
    [...new Set(made.value?.map(({ tokens }) => tokens.join(' ')))].filter(Boolean).slice(0, 4),
  );
</script>

<div class="empty">
  <h2>Type a sentence above</h2>
  {#if sentences.length > 0}<p>Or try one that the grammar generates.</p>{/if}
  {#each sentences as text (text)}
    <button class="link words" onclick={() => study([text])}>{text}</button>
  {/each}
</div>
