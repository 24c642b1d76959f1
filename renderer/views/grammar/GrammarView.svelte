<script lang="ts">
  import { untrack } from 'svelte';
  import { ruleKey, type RuleShape } from '../../../core/grammar/rule.ts';
  import type { GrammarItem } from '../../../main/api/items.ts';
  import ItemLink from '../../components/ItemLink.svelte';
  import Segmented from '../../components/Segmented.svelte';
  import Split from '../../components/Split.svelte';
  import ViewHeader from '../../components/ViewHeader.svelte';
  import ItemMenu from '../../items/ItemMenu.svelte';
  import { describeTraining } from '../../items/models.ts';
  import { CREATE } from '../../shell/actions.ts';
  import { toHash } from '../../state/address.ts';
  import { navigate } from '../../state/route.svelte.ts';
  import DataTable from '../../table/DataTable.svelte';
  import { counted } from '../../wording.ts';
  import { RULE_COLUMNS } from './grammar-content.ts';
  import Occurrences from './Occurrences.svelte';

  const { item, rule }: { item: GrammarItem; rule?: RuleShape } = $props();
  const KINDS_OF_RULE = [
    { value: false, label: 'Phrases' },
    { value: true, label: 'Words' },
  ];

  const id = $derived(item.id);
  const corpus = $derived(item.corpus);
  let lexical = $state(untrack(() => rule?.lexical ?? false));

  function select(row: RuleShape | undefined): void {
    navigate(
      { view: 'grammar', id, rule: row && { lhs: row.lhs, rhs: row.rhs, lexical: row.lexical } },
      { replace: true },
    );
  }
</script>

<ViewHeader title={item.name}>
  {#snippet detail()}
    {describeTraining(item.training)} · {counted(item.phrasalRules, 'phrase rule')} · {counted(
      item.lexicalRules,
      'word rule',
    )}
    {#if corpus !== null}· from <ItemLink id={corpus} name="a corpus" />{/if}
  {/snippet}
  <a class="button" href={toHash({ view: 'parse', grammar: id })}>Parse a sentence</a>
  <button class="button" onclick={CREATE.run.action}>{CREATE.run.label}</button>
  <ItemMenu {item} />
</ViewHeader>

<Split label="Rules and occurrences" initial={47} sideBySide>
  {#snippet first()}
    <DataTable
      table="rules"
      of={{ grammar: id, lexical }}
      columns={RULE_COLUMNS}
      noun="rule"
      empty="The grammar has no rules of this kind."
      initialSort={{ column: 'count', descending: true }}
      selection={rule && ruleKey(rule)}
      keyOf={ruleKey}
      onselect={select}
    >
      {#snippet filters()}
        <Segmented
          label="Rules for"
          options={KINDS_OF_RULE}
          value={lexical}
          onchange={(value) => (lexical = value)}
        />
      {/snippet}
    </DataTable>
  {/snippet}
  {#snippet second()}
    {#if corpus === null}
      <div class="empty">
        <h2>No corpus to look in</h2>
        <p>
          A rule’s occurrences come from the corpus that the grammar was estimated from, which is not in this
          workspace.
        </p>
      </div>
    {:else if rule}
      <Occurrences grammar={id} {corpus} {rule} />
    {:else}
      <div class="empty"><p>Select a rule to see where the treebank uses it.</p></div>
    {/if}
  {/snippet}
</Split>
