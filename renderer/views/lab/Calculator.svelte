<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import Loading from '../../components/Loading.svelte';
  import Menu from '../../components/Menu.svelte';
  import { api } from '../../state/engine.ts';
  import { loader } from '../../state/loader.svelte.ts';
  import { workspace } from '../../state/workspace.svelte.ts';
  import StructureView from '../../structure/StructureView.svelte';
  import { calculate, describeUnification, EXAMPLES } from './calculator.ts';
  import OperandField from './OperandField.svelte';

  interface Props {
    a?: string;
    b?: string;
    /** The grammar whose types the structures have. */
    types?: number;
    /** While `typing`, Back need not stop at the change. */
    onchange: (change: { a?: string; b?: string; types?: number }, typing: boolean) => void;
  }

  const { a: givenA, b: givenB, types, onchange }: Props = $props();

  const grammars = $derived(workspace.grammars.filter(({ grammarKind }) => grammarKind === 'tdl'));
  const grammar = $derived(grammars.find(({ id }) => id === types));
  const a = $derived(givenA ?? (grammar ? '' : EXAMPLES[0].a));
  const b = $derived(givenB ?? (grammar ? '' : EXAMPLES[0].b));
  const typed = loader(() => grammar && api.unifyTyped({ grammar: grammar.id, a, b }));
  const { left, right, unified } = $derived(grammar ? (typed.value ?? {}) : calculate(a, b));
  const result = $derived(unified?.result);
  const placeholder = $derived(grammar ? 'type & [ FEATURE value ]' : '[AGR=[NUM=sg]]');
  const examples = EXAMPLES.map(({ title, ...texts }) => ({
    label: title,
    action: () => onchange(texts, false),
  }));
</script>

<div class="notation">
  {#if grammars.length > 0}
    <select
      class="field"
      aria-label="Types"
      value={grammar?.id ?? 0}
      onchange={({ currentTarget: { value } }) =>
        onchange({ types: Number(value) || undefined, a: undefined, b: undefined }, false)}
    >
      <option value={0}>No types</option>
      {#each grammars as { id, name } (id)}<option value={id}>Types of {name}</option>{/each}
    </select>
  {/if}
  {#if grammar}
    <span class="hint spacer">
      Write TDL: <code>type & [ F.G value ]</code>. Share a value with <code>[ F #x, G #x ]</code>.
    </span>
  {:else}
    <Menu label="Examples" class="button small" items={examples}>Examples<ChevronDown size={14} /></Menu>
    <span class="hint spacer">
      Nest with <code>[F=[G=a]]</code>. Share a value with <code>[F=?x, G=?x]</code> or
      <code>[F=(1)[], G->(1)]</code>.
    </span>
  {/if}
  {#if unified?.text}
    {@const { text } = unified}
    <button class="button quiet small" onclick={() => onchange({ a: text, b }, false)}>
      Use the unifier as A
    </button>
  {/if}
</div>
<div class="texts">
  <OperandField
    name="A"
    text={a}
    {placeholder}
    problem={left?.problem}
    onchange={(a) => onchange({ a, b }, true)}
  />
  <OperandField
    name="B"
    text={b}
    {placeholder}
    problem={right?.problem}
    onchange={(b) => onchange({ a, b }, true)}
  />
</div>
<div class="drawings">
  {#each [['A', left], ['B', right]] as const as [name, operand] (name)}
    <section aria-label="Drawing of {name}">
      {#if operand?.structure}
        <StructureView structure={operand.structure} mark={unified?.clash?.path} title={name} {name} />
      {:else if !operand && typed.loading}<Loading />{:else}
        <div class="empty"><p>{operand ? `${name} has an error.` : `Type ${name} above.`}</p></div>
      {/if}
    </section>
  {/each}
  {#if result}
    <section aria-label="Unifier"><StructureView structure={result} title="A ⊔ B" name="unifier" /></section>
  {/if}
</div>
<p class={['verdict', unified && (result ? 'unifies' : 'clashes')]} role="status">
  {#if unified}{describeUnification(unified)}{:else if typed.loading && !typed.value}Loading the types…{:else}{typed.error ??
      'Two structures are needed to unify.'}{/if}
</p>

<style>
  .notation {
    display: flex;
    align-items: center;
    gap: var(--space-3);
    padding: var(--space-3) var(--space-4) var(--space-2);
  }
  select {
    max-width: 220px;
    text-overflow: ellipsis;
  }
  code {
    color: var(--text);
    white-space: nowrap;
    font-variant-ligatures: none;
  }
  .texts {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    gap: var(--space-4);
    padding: 0 var(--space-4) var(--space-3);
  }
  .drawings {
    display: grid;
    flex: 1;
    grid-auto-columns: minmax(0, 1fr);
    grid-auto-flow: column;
    grid-template-rows: minmax(0, 1fr);
    gap: 1px;
    min-height: 0;
    border-block: 1px solid var(--border);
    background: var(--border);
  }
  section {
    display: flex;
    flex-direction: column;
    background: var(--bg);
  }
  .verdict {
    padding: var(--space-3) var(--space-4);
    background: var(--bg-subtle);
    color: var(--text-muted);
    font-size: calc(var(--lab-size) * 1.06);
    font-weight: 500;
    overflow-wrap: anywhere;
  }
  .unifies {
    background: var(--accent-soft);
    color: var(--accent);
  }
  .clashes {
    background: var(--danger-soft);
    color: var(--danger);
  }
</style>
