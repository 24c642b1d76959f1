<script lang="ts">
  import { untrack } from 'svelte';
  import { ruleKey, type RuleShape } from '../../../core/grammar/rule.ts';
  import { contrastNotes } from '../../../core/statistics/notes.ts';
  import type { Row } from '../../../main/api/tables.ts';
  import BaseNotice from '../../components/BaseNotice.svelte';
  import Segmented from '../../components/Segmented.svelte';
  import Split from '../../components/Split.svelte';
  import { hasBase } from '../../items/models.ts';
  import { api } from '../../state/engine.ts';
  import { loader } from '../../state/loader.svelte.ts';
  import { navigate } from '../../state/route.svelte.ts';
  import DataTable from '../../table/DataTable.svelte';
  import Counted from '../statistics/Counted.svelte';
  import {
    categoryColumns,
    type Contrastable,
    describeCategories,
    ruleColumns,
    sideToShow,
  } from './contrast-content.ts';
  import RuleExamples from './RuleExamples.svelte';

  interface Props {
    a: Contrastable;
    b: Contrastable;
    /** Shows the categories. It is empty until one of them is selected. */
    category?: string;
    rule?: RuleShape;
  }

  const { a, b, category, rule }: Props = $props();
  const LISTS = [
    { value: 'phrases', label: 'Phrase rules' },
    { value: 'words', label: 'Word rules' },
    { value: 'categories', label: 'Categories' },
  ] as const;

  const sides = untrack(() => ({ a: a.id, b: b.id }));
  const contrasting = loader(() => api.contrastSummary(sides));
  let lexical = $state(untrack(() => rule?.lexical ?? false));
  let favoured: 'a' | 'b' = $state('a');

  function show(list: (typeof LISTS)[number]['value']): void {
    lexical = list === 'words';
    navigate({ view: 'contrast', ...sides, category: list === 'categories' ? '' : undefined });
  }

  function selectRule(row: Row<'ruleContrast'> | undefined): void {
    if (row) favoured = sideToShow(a, b, row);
    const rule = row && { lhs: row.lhs, rhs: row.rhs, lexical: row.lexical };
    navigate({ view: 'contrast', ...sides, category, rule }, { replace: true });
  }

  function selectCategory(row: Row<'categoryContrast'> | undefined): void {
    navigate({ view: 'contrast', ...sides, category: row?.category ?? '', rule }, { replace: true });
  }
</script>

<Counted from={contrasting} items={[a.id, b.id]}>
  {#snippet children(summary)}
    {@const notes = contrastNotes(summary).join(' ')}
    {#snippet rules()}
      <DataTable
        table="ruleContrast"
        of={category === undefined ? { ...sides, lexical } : { ...sides, lhs: category }}
        columns={ruleColumns(summary.counted, category === undefined ? [a.name, b.name] : undefined)}
        noun="rule"
        empty={category === ''
          ? 'Select a category to see its rules.'
          : 'Neither side has rules of this kind.'}
        selection={rule && ruleKey(rule)}
        keyOf={ruleKey}
        onselect={selectRule}
      />
    {/snippet}
    {#snippet categories()}
      <DataTable
        table="categoryContrast"
        of={sides}
        columns={categoryColumns(summary.counted)}
        noun="label"
        empty="Neither side has rules."
        selection={category || undefined}
        keyOf={(row) => row.category}
        onselect={selectCategory}
      />
    {/snippet}

    <div class="toolbar">
      <Segmented
        label="Show"
        options={LISTS}
        value={category === undefined ? (lexical ? 'words' : 'phrases') : 'categories'}
        onchange={show}
      />
      <span class="spacer"></span>
      <span class="hint truncate">{describeCategories(summary)}</span>
    </div>
    {#if notes}<p class="notice">{notes}</p>{/if}
    {#if [a, b].some((item) => item.kind === 'grammar' && hasBase(item))}
      <BaseNotice what="These rules and counts come" />
    {/if}
    <Split label="Contrast and examples" initial={50}>
      {#snippet first()}
        {#if category === undefined}
          {@render rules()}
        {:else}
          <Split
            label="Categories and their rules"
            initial={54}
            sideBySide
            first={categories}
            second={rules}
          />
        {/if}
      {/snippet}
      {#snippet second()}
        {#if rule}
          <RuleExamples {a} {b} {rule} bind:side={favoured} />
        {:else}
          <div class="empty"><p>Select a rule to see its examples on either side.</p></div>
        {/if}
      {/snippet}
    </Split>
  {/snippet}
</Counted>

<style>
  .notice {
    padding-left: var(--space-4);
    border-radius: 0;
  }
</style>
