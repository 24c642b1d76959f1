<script lang="ts">
  import CornerDownLeft from '@lucide/svelte/icons/corner-down-left';
  import type { GrammarItem } from '../../../main/api/items.ts';
  import { LATTICE_EXAMPLE } from '../parse/examples.ts';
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

<form onsubmit={submit}>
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
    --control-height: 34px;
    display: flex;
    gap: var(--space-2);
    padding: var(--space-2) var(--space-4);
    border-bottom: 1px solid var(--border);
  }
  input {
    flex: 1;
    padding-inline: var(--space-3);
    font-size: 18px;
  }
  textarea.field {
    flex: 1;
    padding-block: 5px;
    font-size: var(--text-lg);
  }
  select {
    max-width: 180px;
    text-overflow: ellipsis;
  }
</style>
