<script lang="ts">
  import { untrack } from 'svelte';
  import { ruleKey, type RuleShape } from '../../../core/grammar/rule.ts';
  import type { GrammarItem } from '../../../main/api/items.ts';
  import Segmented from '../../components/Segmented.svelte';
  import Split from '../../components/Split.svelte';
  import type { ListedRule } from '../../../main/api/tables.ts';
  import { draftOf } from '../../editor/open-draft.ts';
  import { hasFeatures } from '../../items/grammar-kinds.ts';
  import { jobs } from '../../state/jobs.svelte.ts';
  import { navigate } from '../../state/route.svelte.ts';
  import DataTable from '../../table/DataTable.svelte';
  import { ruleColumns } from './grammar-content.ts';
  import Occurrences from './Occurrences.svelte';

  const { item, rule }: { item: GrammarItem; rule?: RuleShape } = $props();
  const typed = $derived(item.grammarKind === 'tdl');
  const kindsOfRule = $derived([
    { value: false, label: typed ? 'Rules' : 'Phrases' },
    { value: true, label: typed ? 'Lexicon' : 'Words' },
  ]);

  const id = $derived(item.id);
  const corpus = $derived(item.corpus);
  const estimated = $derived(item.training !== null);
  let lexical = $state(untrack(() => rule?.lexical ?? false));

  /** Rules with features or heads may share their categories, so an address cannot name one. */
  let picked: string | undefined = $state();
  const mayShare = $derived(hasFeatures(item) || item.grammarKind === 'lpcfg');
  const keyOf = (row: ListedRule): string =>
    mayShare ? `${row.line} ${row.head} ${ruleKey(row)}` : ruleKey(row);

  function select(row: ListedRule | undefined): void {
    picked = row && keyOf(row);
    const rule = row && { lhs: row.lhs, rhs: row.rhs, lexical: row.lexical };
    navigate({ view: 'grammar', id, tab: 'rules', rule }, { replace: true });
  }

  function edit({ file, line }: ListedRule): void {
    void jobs.attempt(`Open ${item.name}`, async () => {
      const draft = await draftOf(item);
      if (!draft || line === null) return;
      if ('text' in draft) draft.text.selectLine(line);
      else if (file && draft.names.includes(file)) draft.bufferOf((draft.shown = file)).selectLine(line);
      navigate({ view: 'grammar', id, tab: 'editor' });
    });
  }
</script>

{#snippet table()}
  <DataTable
    table="rules"
    of={{ grammar: id, lexical }}
    columns={ruleColumns(item)}
    noun="rule"
    empty="The grammar has no rules of this kind."
    initialSort={estimated ? { column: 'count', descending: true } : undefined}
    selection={mayShare ? picked : rule && ruleKey(rule)}
    {keyOf}
    onselect={select}
    onopen={hasFeatures(item) ? edit : undefined}
  >
    {#snippet filters()}
      <Segmented
        label="Rules for"
        options={kindsOfRule}
        value={lexical}
        onchange={(value) => (lexical = value)}
      />
    {/snippet}
  </DataTable>
{/snippet}

{#snippet occurrences()}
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

{#if estimated}
  <Split label="Rules and occurrences" initial={47} sideBySide first={table} second={occurrences} />
{:else}
  {@render table()}
{/if}
