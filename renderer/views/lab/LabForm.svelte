<script lang="ts">
  import CornerDownLeft from '@lucide/svelte/icons/corner-down-left';
  import type { GrammarItem } from '../../../main/api/items.ts';
  import { LATTICE_EXAMPLE } from '../parse/examples.ts';
  import '../parse/sentence-form.css';
  import type { ParametersOf } from '../views.ts';

  interface Props {
    grammars: readonly GrammarItem[];
    grammar: GrammarItem;
    input: ParametersOf<'lab'>['input'];
    draft: string;
    onchange: (change: ParametersOf<'lab'>) => void;
    onsubmit: () => void;
  }

  let { grammars, grammar, input, draft = $bindable(), onchange, onsubmit }: Props = $props();

  const INPUTS = { text: 'Text', tokens: 'Tokens', lattice: 'Lattice' };

  function submit(event: Event): void {
    event.preventDefault();
    onsubmit();
  }
</script>

<form class="sentence-form" onsubmit={submit}>
  <select
    class="field"
    aria-label="Grammar"
    value={grammar.id}
    onchange={(event) => onchange({ grammar: Number(event.currentTarget.value) })}
  >
    {#each grammars as each (each.id)}<option value={each.id}>{each.name}</option>{/each}
  </select>
  {#if input === 'lattice'}
    <textarea
      class="field mono"
      aria-label="Lattice"
      placeholder={LATTICE_EXAMPLE}
      spellcheck="false"
      rows={Math.min(4, draft.split('\n').length)}
      bind:value={draft}
      onkeydown={(event) => event.key === 'Enter' && !event.shiftKey && !event.isComposing && submit(event)}
    ></textarea>
  {:else}
    <input
      class="field words"
      aria-label="Sentence"
      placeholder="Type a sentence and press Enter"
      dir="auto"
      autocomplete="off"
      spellcheck="false"
      bind:value={draft}
    />
  {/if}
  <select
    class="field"
    aria-label="Input"
    value={input ?? 'text'}
    onchange={({ currentTarget: { value } }) =>
      onchange({ input: value === 'tokens' || value === 'lattice' ? value : undefined })}
  >
    {#each Object.entries(INPUTS) as [value, label] (value)}<option {value}>{label}</option>{/each}
  </select>
  <button class="button primary">
    {grammar.grammarKind === 'tdl' ? 'Parse' : 'Trace'}<CornerDownLeft size={14} />
  </button>
</form>

<style>
  form {
    padding-block: var(--space-2);
  }

  /* Large enough for a projector. */
  form > input {
    font-size: 18px;
  }

  form > textarea.field {
    font-size: var(--text-lg);
  }
</style>
