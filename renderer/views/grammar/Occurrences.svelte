<script lang="ts">
  import { ruleKey, type RuleShape } from '../../../core/grammar/rule.ts';
  import type { Row } from '../../../main/api/tables.ts';
  import Split from '../../components/Split.svelte';
  import DataTable from '../../table/DataTable.svelte';
  import CorpusTree from '../corpus/CorpusTree.svelte';
  import { describeRule, OCCURRENCE_COLUMNS } from './grammar-content.ts';

  const { grammar, corpus, rule }: { grammar: number; corpus: number; rule: RuleShape } = $props();
  /** Finding a rule reads the whole corpus, so it waits for the cursor to rest. */
  const REST_MS = 150;

  let rested: RuleShape | undefined = $state.raw();
  let selected: Row<'occurrences'> | undefined = $state.raw();
  const keyOf = ({ id, start, end }: Row<'occurrences'>): string => `${id} ${start} ${end}`;

  $effect(() => {
    const next = rule;
    if (rested && ruleKey(rested) === ruleKey(next)) return;
    const timer = setTimeout(() => (rested = next), rested ? REST_MS : 0);
    return () => clearTimeout(timer);
  });
</script>

<Split label="Occurrences and tree" initial={48}>
  {#snippet first()}
    <div class="toolbar"><h2 class="mono truncate" title={describeRule(rule)}>{describeRule(rule)}</h2></div>
    {#if rested}
      <DataTable
        table="occurrences"
        of={{ grammar, rule: rested }}
        columns={OCCURRENCE_COLUMNS}
        noun="occurrence"
        empty="This rule does not occur in the corpus."
        selection={selected && keyOf(selected)}
        {keyOf}
        onselect={(row) => (selected = row)}
      />
    {/if}
  {/snippet}
  {#snippet second()}<CorpusTree {corpus} sentence={selected?.id} highlight={selected} />{/snippet}
</Split>

<style>
  .toolbar {
    min-height: 30px;

    background: var(--bg-subtle);
  }
</style>
