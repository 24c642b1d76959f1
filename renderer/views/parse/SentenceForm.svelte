<script lang="ts">
  import CornerDownLeft from '@lucide/svelte/icons/corner-down-left';
  import type { Strategy } from '../../../core/grammar/parser.ts';
  import { looksLikeAtt } from '../../../core/lattice/att.ts';
  import type { TypedSentence } from '../../../main/api/api.ts';
  import { workspace } from '../../state/workspace.svelte.ts';
  import { LATTICE_EXAMPLE } from './examples.ts';
  import './sentence-form.css';

  type Format = TypedSentence['input'];

  interface Props {
    sentence: string;
    grammar: number;
    format: Format;
    /** Those that the grammar takes. */
    formats: readonly Format[];
    /** Given for an untyped unification grammar. */
    strategy?: Strategy;
    onstrategy: (strategy: Strategy) => void;
    onparse: (text: string, grammar: number, format: Format) => void;
  }

  let { sentence, grammar, format, formats, strategy, onstrategy, onparse }: Props = $props();

  const MOST_ROWS = 6;
  const INPUTS: Record<Format, { label: string; placeholder: string }> = {
    text: { label: 'Text', placeholder: 'Type a sentence and press Enter' },
    tokens: { label: 'Tokens', placeholder: "Tokens between spaces: It does n't matter ." },
    tagged: { label: 'word/TAG', placeholder: 'Tagged words: Dogs/NNS bark/VBP ./.' },
    lattice: { label: 'Lattice', placeholder: LATTICE_EXAMPLE },
  };

  const STRATEGIES: Record<Strategy, string> = {
    interleaved: 'Interleaved',
    'backbone-first': 'Backbone first',
  };

  let draft = $derived(sentence);

  let field: HTMLElement | undefined = $state();

  export function focus(): void {
    field?.focus();
  }

  // A change of format replaces the field. Arrows in the menu of formats must be able to walk on.
  $effect(() => {
    if (!field?.closest('form')?.contains(document.activeElement)) focus();
  });

  function submit(event: Event): void {
    event.preventDefault();
    onparse(draft, grammar, format);
  }

  /** A one-line field would run the lines of an automaton together. */
  function onpaste(event: ClipboardEvent): void {
    const pasted = event.clipboardData?.getData('text').trim() ?? '';
    const lines = pasted.split(/\s*\n\s*/).map((text, index) => ({ line: index + 1, text }));
    if (!formats.includes('lattice') || lines.length < 2 || !looksLikeAtt(lines)) return;
    event.preventDefault();
    onparse(pasted, grammar, 'lattice');
  }
</script>

<form class="sentence-form" onsubmit={submit}>
  {#if format === 'lattice'}
    <textarea
      class="field mono"
      aria-label="Lattice"
      title="Enter parses, and Shift+Enter starts a new line"
      placeholder={INPUTS.lattice.placeholder}
      rows={Math.min(MOST_ROWS, draft.split('\n').length)}
      spellcheck="false"
      bind:value={draft}
      onkeydown={(event) => event.key === 'Enter' && !event.shiftKey && !event.isComposing && submit(event)}
      bind:this={field}></textarea>
  {:else}
    <input
      class="field words"
      aria-label="Sentence"
      placeholder={INPUTS[format].placeholder}
      dir="auto"
      autocomplete="off"
      spellcheck="false"
      bind:value={draft}
      {onpaste}
      bind:this={field}
    />
  {/if}
  <select
    class="field"
    aria-label="Input"
    title="How the sentence is written"
    value={format}
    onchange={(event) => onparse(draft, grammar, event.currentTarget.value as Format)}
  >
    {#each formats as value (value)}<option {value}>{INPUTS[value].label}</option>{/each}
  </select>
  <select
    class="field"
    aria-label="Grammar"
    value={grammar}
    onchange={(event) => onparse(draft, Number(event.currentTarget.value), format)}
  >
    {#each workspace.grammars as { id, name } (id)}<option value={id}>{name}</option>{/each}
  </select>
  {#if strategy}
    <select
      class="field"
      aria-label="Strategy"
      title="Unify while parsing, or parse the categories first and unify along their forest. The parses are the same."
      value={strategy}
      onchange={(event) => onstrategy(event.currentTarget.value as Strategy)}
    >
      {#each Object.entries(STRATEGIES) as [value, label] (value)}<option {value}>{label}</option>{/each}
    </select>
  {/if}
  <button class="button primary">Parse<CornerDownLeft size={14} /></button>
</form>
