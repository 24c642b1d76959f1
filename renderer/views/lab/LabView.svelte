<script lang="ts">
  import Smaller from '@lucide/svelte/icons/a-arrow-down';
  import Larger from '@lucide/svelte/icons/a-arrow-up';
  import Presentation from '@lucide/svelte/icons/presentation';
  import type { TypedSentence } from '../../../main/api/api.ts';
  import BaseNotice from '../../components/BaseNotice.svelte';
  import Segmented from '../../components/Segmented.svelte';
  import { hasFeatures } from '../../items/grammar-kinds.ts';
  import { hasBase } from '../../items/models.ts';
  import { api } from '../../state/engine.ts';
  import { navigate } from '../../state/route.svelte.ts';
  import { workspace } from '../../state/workspace.svelte.ts';
  import BrokenGrammar from '../parse/BrokenGrammar.svelte';
  import type { ParametersOf } from '../views.ts';
  import Calculator from './Calculator.svelte';
  import './lab.css';
  import LabForm from './LabForm.svelte';
  import Samples from './Samples.svelte';
  import ShieberSample from './ShieberSample.svelte';
  import Suggestions from './Suggestions.svelte';
  import { TABS, TYPED_TABS } from './tabs.ts';

  let { grammar: asked, text = '', input, tab: askedTab, a, b, types }: ParametersOf<'lab'> = $props();

  const SIZES = [13, 16, 19, 23, 28, 34];
  const SIZE_SETTING = 'lab-text-size';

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
  const format: TypedSentence['input'] = $derived(input ?? 'text');
  const typed = $derived(text.trim());
  const id = $derived(grammar?.id);
  const sentence = $derived(id === undefined ? undefined : { grammar: id, text: typed, input: format });

  let draft = $derived(typed);
  let size = $state(1);
  let presenting = $state(false);
  let result: HTMLElement | undefined = $state();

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

  /** Moving the focus on frees the arrow keys for stepping. */
  function submit(): void {
    go({});
    if (draft.trim() !== '') result?.focus();
  }

  function study(tokens: readonly string[]): void {
    go({ text: tokens.join(' '), input: undefined, tab: tab.needs === 'grammar' ? undefined : askedTab });
    result?.focus();
  }

  /** The sidebar is covered, so the focus must not go there unseen. */
  function onfocusin({ target }: FocusEvent): void {
    if (target instanceof Element && target.closest('nav')) presenting = false;
  }
</script>

<svelte:window {onfocusin} onkeydown={({ key }) => key === 'Escape' && (presenting = false)} />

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
    <LabForm {grammars} {grammar} {input} bind:draft onchange={go} onsubmit={submit} />
    {#if hasBase(grammar) && tab.id !== 'forest'}<BaseNotice what="The rules here come" />{/if}
    <div class="result fill" tabindex="-1" bind:this={result}>
      {#key `${tab.id} ${id} ${grammar.revision} ${format} ${typed}`}
        {#if grammar.errors > 0}<BrokenGrammar item={grammar} />{:else if tab.features === true && !unifies}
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
    </div>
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
  .result {
    outline: none;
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
