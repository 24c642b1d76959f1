<script lang="ts">
  import Smaller from '@lucide/svelte/icons/a-arrow-down';
  import Larger from '@lucide/svelte/icons/a-arrow-up';
  import CornerDownLeft from '@lucide/svelte/icons/corner-down-left';
  import Presentation from '@lucide/svelte/icons/presentation';
  import BaseNotice from '../../components/BaseNotice.svelte';
  import Segmented from '../../components/Segmented.svelte';
  import { hasFeatures } from '../../items/grammar-kinds.ts';
  import { hasBase } from '../../items/models.ts';
  import { api } from '../../state/engine.ts';
  import { navigate } from '../../state/route.svelte.ts';
  import { workspace } from '../../state/workspace.svelte.ts';
  import { LATTICE_EXAMPLE } from '../parse/examples.ts';
  import type { ParametersOf } from '../views.ts';
  import Calculator from './Calculator.svelte';
  import './lab.css';
  import Samples from './Samples.svelte';
  import ShieberSample from './ShieberSample.svelte';
  import Suggestions from './Suggestions.svelte';
  import { TABS, TYPED_TABS } from './tabs.ts';

  let { grammar: asked, text = '', input, tab: askedTab, a, b, types }: ParametersOf<'lab'> = $props();

  const SIZES = [13, 16, 19, 23, 28, 34];
  const SIZE_SETTING = 'lab-text-size';
  const INPUTS = { text: 'Text', tokens: 'Tokens', lattice: 'Lattice' };
  const CALCULATOR = { value: 'unify', label: 'Unify' };

  // A treebank grammar is too large to follow, so it is listed only when the address names it.
  const grammars = $derived(
    workspace.grammars.filter(({ id, grammarKind }) => grammarKind !== 'treebank' || id === asked),
  );
  const grammar = $derived(
    grammars.find(({ id }) => id === asked) ?? grammars.toSorted((a, b) => a.id - b.id).at(-1),
  );
  const unifies = $derived(grammar !== undefined && hasFeatures(grammar));
  const tabs = $derived(grammar?.grammarKind === 'tdl' ? TYPED_TABS : TABS);
  const tab = $derived(
    tabs.find(({ id }) => id === askedTab) ?? tabs.find(({ features }) => unifies && features) ?? tabs[0],
  );
  const format: keyof typeof INPUTS = $derived(input ?? 'text');
  const typed = $derived(text.trim());
  const id = $derived(grammar?.id);
  const sentence = $derived(id === undefined ? undefined : { grammar: id, text: typed, input: format });

  let draft = $derived(typed);
  let size = $state(1);
  let presenting = $state(false);

  // A failure costs only the remembered size.
  api.setting({ key: SIZE_SETTING }).then(
    (saved) => typeof saved === 'number' && SIZES.includes(saved) && (size = SIZES.indexOf(saved)),
    () => {},
  );

  function resize(by: number): void {
    size += by;
    api.saveSetting({ key: SIZE_SETTING, value: SIZES[size] }).catch(() => {});
  }

  function go(change: ParametersOf<'lab'>, replace = false): void {
    const here = { grammar: id, text: draft.trim() || undefined, input, tab: askedTab, a, b, types };
    navigate({ view: 'lab', ...here, ...change }, { replace });
  }

  /** The calculator opens with the types of the Lab's grammar, unless it has been used. */
  function show(next: string): void {
    const isFresh = next === CALCULATOR.value && tabs === TYPED_TABS && (a ?? b ?? types) === undefined;
    go({ tab: next, types: isFresh ? id : types });
  }

  function submit(event: Event): void {
    event.preventDefault();
    go({});
    // Frees the arrow keys for stepping.
    if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
  }

  function study(tokens: readonly string[]): void {
    go({ text: tokens.join(' '), input: undefined, tab: tab.needs === 'grammar' ? undefined : askedTab });
  }
</script>

<svelte:window onkeydown={({ key }) => key === 'Escape' && (presenting = false)} />

{#snippet featuresNeeded()}
  <div class="empty">
    <h2>Shieber’s algorithm needs a unification grammar</h2>
    <p>
      It is Earley’s algorithm with features. On Tomuro and Lytinen’s small grammar, it finds one parse too
      many.
    </p>
    <ShieberSample class="button primary" />
  </div>
{/snippet}

<div class="lab fill" class:presenting style:--lab-size="{SIZES[size]}px">
  <h1 class="visually-hidden">Lab</h1>
  <div class="toolbar">
    <div class="tabs">
      <Segmented
        label="What to show"
        options={[...tabs.map(({ id: value, label }) => ({ value, label })), CALCULATOR]}
        value={askedTab === CALCULATOR.value ? askedTab : tab.id}
        onchange={show}
      />
    </div>
    {#snippet tool(label: string, Icon: typeof Larger, onclick: () => void, more: object)}
      <button class="button quiet icon" aria-label={label} title={label} {onclick} {...more}>
        <Icon size={17} />
      </button>
    {/snippet}
    {@render tool('Smaller text', Smaller, () => resize(-1), { disabled: size === 0 })}
    {@render tool('Larger text', Larger, () => resize(1), { disabled: size === SIZES.length - 1 })}
    {@render tool('Fill the window', Presentation, () => (presenting = !presenting), {
      'aria-pressed': presenting,
    })}
  </div>
  {#if askedTab === CALCULATOR.value}
    <Calculator {a} {b} {types} onchange={go} />
  {:else if grammar && sentence}
    <form onsubmit={submit}>
      <select
        class="field"
        aria-label="Grammar"
        value={id}
        onchange={(event) => go({ grammar: Number(event.currentTarget.value) })}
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
          onkeydown={(event) => event.key === 'Enter' && !event.shiftKey && submit(event)}></textarea>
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
        value={format}
        onchange={({ currentTarget: { value } }) =>
          go({ input: value === 'tokens' || value === 'lattice' ? value : undefined })}
      >
        {#each Object.entries(INPUTS) as [value, label] (value)}<option {value}>{label}</option>{/each}
      </select>
      <button class="button primary">
        {tabs === TYPED_TABS ? 'Parse' : 'Trace'}<CornerDownLeft size={14} />
      </button>
    </form>
    {#if hasBase(grammar) && tab.id !== 'forest'}<BaseNotice what="The rules here come" />{/if}
    {#key `${tab.id} ${id} ${grammar.revision} ${format} ${typed}`}
      {#if tab.features === true && !unifies}
        {@render featuresNeeded()}
      {:else if tab.features === false && unifies}
        <div class="empty">
          <h2>{tab.label} needs a context-free grammar</h2>
          <p>The rules of {grammar.name} have features. Pick another grammar above.</p>
        </div>
      {:else if tab.needs !== 'grammar' && typed === ''}
        <Suggestions {grammar} {study} />
      {:else if tab.needs === 'sentence' && input === 'lattice'}
        <div class="empty">
          <h2>{tab.label} follows one sentence</h2>
          <p>
            Set the input to Text{tabs === TABS ? ', or see this lattice under Automaton and Forest' : ''}.
          </p>
        </div>
      {:else}
        <tab.component tab={tab.id} {sentence} {study} />
      {/if}
    {/key}
  {:else if tab.features}
    {@render featuresNeeded()}
  {:else}
    <Samples tab={askedTab} />
  {/if}
</div>

<style>
  .presenting {
    position: fixed;
    inset: 0;
    z-index: 20;
    background: var(--bg);
  }
  form {
    --control-height: 34px;
    display: flex;
    gap: var(--space-2);
    padding: var(--space-2) var(--space-4);
    border-bottom: 1px solid var(--border);
  }
  form > input {
    flex: 1;
    padding-inline: var(--space-3);
    font-size: 18px;
  }
  form > textarea.field {
    flex: 1;
    padding-block: 5px;
    font-size: var(--text-lg);
  }
  form > select {
    max-width: 180px;
    text-overflow: ellipsis;
  }
  .toolbar {
    gap: 2px;
    padding: var(--space-3) var(--space-4) 0;
    border: 0;
  }
  .tabs {
    flex: 1;
    min-width: 0;
  }
  .tabs :global(.segmented) {
    flex-wrap: wrap;
  }
  .tabs :global(.segmented > button) {
    padding-inline: var(--space-2);
  }
</style>
