<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import { structureText } from '../../../core/features/structure-text.ts';
  import { unifyStructures } from '../../../core/features/unify.ts';
  import Menu from '../../components/Menu.svelte';
  import StructureView from '../../structure/StructureView.svelte';
  import { describeUnification, EXAMPLES, readOperand } from './calculator.ts';
  import OperandField from './OperandField.svelte';

  interface Props {
    a?: string;
    b?: string;
    /** While `typing`, Back need not stop at the change. */
    onchange: (texts: { a: string; b: string }, typing: boolean) => void;
  }

  const { a = EXAMPLES[0].a, b = EXAMPLES[0].b, onchange }: Props = $props();

  const left = $derived(a.trim() ? readOperand(a) : undefined);
  const right = $derived(b.trim() ? readOperand(b) : undefined);
  const unified = $derived(
    left?.structure && right?.structure && unifyStructures(left.structure, right.structure),
  );
  const result = $derived(unified?.result);
  const examples = EXAMPLES.map(({ title, ...texts }) => ({
    label: title,
    action: () => onchange(texts, false),
  }));
</script>

<div class="notation">
  <Menu label="Examples" class="button small" items={examples}>Examples<ChevronDown size={14} /></Menu>
  <span class="hint spacer truncate">
    Nest with <code>[F=[G=a]]</code>. Share a value with <code>[F=?x, G=?x]</code> or
    <code>[F=(1)[], G->(1)]</code>.
  </span>
  {#if result}
    <button
      class="button quiet small"
      onclick={() => onchange({ a: structureText(result, { lossless: true }), b }, false)}
    >
      Use the unifier as A
    </button>
  {/if}
</div>
<div class="texts">
  <OperandField name="A" text={a} problem={left?.problem} onchange={(a) => onchange({ a, b }, true)} />
  <OperandField name="B" text={b} problem={right?.problem} onchange={(b) => onchange({ a, b }, true)} />
</div>
<div class="drawings">
  {#each [['A', left], ['B', right]] as const as [name, operand] (name)}
    <section aria-label="Drawing of {name}">
      {#if operand?.structure}
        <StructureView structure={operand.structure} mark={unified?.clash?.path} title={name} {name} />
      {:else}
        <div class="empty"><p>{operand ? `${name} has an error.` : `Type ${name} above.`}</p></div>
      {/if}
    </section>
  {/each}
  {#if result}
    <section aria-label="Unifier"><StructureView structure={result} title="A ⊔ B" name="unifier" /></section>
  {/if}
</div>
<p class={['verdict', unified && (result ? 'unifies' : 'clashes')]} role="status">
  {unified ? describeUnification(unified) : 'Two structures are needed to unify.'}
</p>

<style>
  .notation {
    display: flex;
    align-items: center;
    gap: var(--space-3);
    padding: var(--space-3) var(--space-4) var(--space-2);
  }
  code {
    color: var(--text);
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
