<script lang="ts">
  import type { RuleShape } from '../../../core/grammar/rule.ts';
  import { ruleValue } from '../../../core/statistics/measures.ts';
  import Segmented from '../../components/Segmented.svelte';
  import { describeRule } from '../grammar/grammar-content.ts';
  import Examples from '../statistics/Examples.svelte';
  import { type Contrastable, treebankOf } from './contrast-content.ts';

  interface Props {
    a: Contrastable;
    b: Contrastable;
    rule: RuleShape;
    side: 'a' | 'b';
  }

  let { a, b, rule, side = $bindable() }: Props = $props();
  const item = $derived(side === 'a' ? a : b);
  const corpus = $derived(treebankOf(item));
  const options = $derived([
    { value: 'a', label: `A: ${a.name}` },
    { value: 'b', label: `B: ${b.name}` },
  ] as const);
</script>

<div class="toolbar">
  <Segmented label="Examples from" {options} value={side} onchange={(value) => (side = value)} />
  <h2 class="mono truncate" title={describeRule(rule)}>{describeRule(rule)}</h2>
</div>
{#if corpus === null}
  <div class="empty">
    <p>
      {#if item.kind === 'grammar' && item.training}
        The corpus that “{item.name}” was estimated from is not in this workspace.
      {:else}
        “{item.name}” is a written grammar, so it has no treebank to take examples from.
      {/if}
    </p>
  </div>
{:else}
  {#key item.id}
    <Examples
      item={item.id}
      {corpus}
      measure={rule.lexical ? 'lexical' : 'rules'}
      value={ruleValue(rule)}
      sideBySide
    />
  {/key}
{/if}

<style>
  .toolbar {
    gap: var(--space-3);
    background: var(--bg-subtle);
  }
</style>
