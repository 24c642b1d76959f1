<script lang="ts">
  import { navigate } from '../../state/route.svelte.ts';
  import Dependents from './Dependents.svelte';

  const { grammar, word = '' }: { grammar: number; word?: string } = $props();
  let typed = $derived(word);

  function submit(event: SubmitEvent): void {
    event.preventDefault();
    navigate({ view: 'grammar', id: grammar, tab: 'dependents', word: typed.trim() || undefined });
  }
</script>

<form class="toolbar" onsubmit={submit}>
  <label class="check">
    Head word<input class="field" dir="auto" spellcheck="false" bind:value={typed} />
  </label>
  <button class="button primary">Look up</button>
</form>
{#if word}
  <Dependents {grammar} {word} />
{:else}
  <div class="empty">
    <h2>What does a word take?</h2>
    <p>Type a word to see its likeliest dependents, such as a verb’s subjects and objects.</p>
  </div>
{/if}

<style>
  form {
    min-height: 48px;
    padding-left: var(--space-4);
  }
</style>
