<script lang="ts">
  import type { CorpusItem } from '../../../main/api/items.ts';
  import FilterChip from '../../components/FilterChip.svelte';
  import Segmented from '../../components/Segmented.svelte';
  import Split from '../../components/Split.svelte';
  import ViewHeader from '../../components/ViewHeader.svelte';
  import ItemMenu from '../../items/ItemMenu.svelte';
  import { CREATE } from '../../shell/actions.ts';
  import { navigate } from '../../state/route.svelte.ts';
  import DataTable from '../../table/DataTable.svelte';
  import { counted, decimal } from '../../wording.ts';
  import type { ParametersOf } from '../views.ts';
  import { sentenceColumns, SKIPPED_COLUMNS } from './corpus-content.ts';
  import CorpusSettings from './CorpusSettings.svelte';
  import CorpusStatistics from './CorpusStatistics.svelte';
  import CorpusTree from './CorpusTree.svelte';

  type Place = Omit<ParametersOf<'corpus'>, 'id'>;
  const { item, tab, sentence, length, label, measure, value }: Place & { item: CorpusItem } = $props();

  const id = $derived(item.id);
  const selected = $derived(sentence);
  const tabs: { value: Place['tab']; label: string }[] = $derived([
    { value: undefined, label: 'Sentences' },
    { value: 'statistics', label: 'Statistics' },
    { value: 'skipped', label: item.skipped > 0 ? `Skipped (${decimal(item.skipped)})` : 'Skipped' },
    { value: 'settings', label: 'Settings' },
  ]);

  function go(change: Place, replace = false): void {
    navigate({ view: 'corpus', id, tab, sentence, length, label, ...change }, { replace });
  }
</script>

<ViewHeader title={item.name}>
  {#snippet detail()}
    <span title={item.note}>
      {counted(item.sentences, 'sentence')} · {counted(item.tokens, 'token')}
      {#if item.note}· {item.note}{/if}
    </span>
  {/snippet}
  <Segmented label="Show" options={tabs} value={tab} onchange={(tab) => go({ tab })} />
  <button class="button" onclick={() => navigate({ view: 'search', in: id })}>Search trees</button>
  {#if item.hasTrees}<button class="button" title={CREATE.grammar.label} onclick={CREATE.grammar.action}>
      Estimate…
    </button>{/if}
  <button class="button" onclick={CREATE.run.action}>Parse…</button>
  <ItemMenu {item} />
</ViewHeader>

{#if tab === 'statistics'}
  <CorpusStatistics corpus={id} {measure} {value} />
{:else if tab === 'settings'}
  <CorpusSettings {item} />
{:else if tab === 'skipped'}
  <DataTable
    table="skipped"
    of={{ corpus: id }}
    columns={SKIPPED_COLUMNS}
    noun="problem"
    empty="The import skipped nothing: every tree was well formed."
  />
{:else}
  <Split label="Sentences and tree" initial={40}>
    {#snippet first()}
      <DataTable
        table="sentences"
        of={{ corpus: id, length, label }}
        columns={sentenceColumns(item)}
        noun="sentence"
        empty="No sentence passes this filter."
        startAt={(sentence ?? 1) - 1}
        selection={sentence}
        keyOf={(row) => row.id}
        onselect={(row) => go({ sentence: row?.id }, true)}
      >
        {#snippet filters()}
          {#if length !== undefined}<FilterChip
              label={counted(length, 'token')}
              onclear={() => go({ length: undefined })}
            />{/if}
          {#if label !== undefined}<FilterChip
              label="With {label}"
              onclear={() => go({ label: undefined })}
            />{/if}
        {/snippet}
      </DataTable>
    {/snippet}
    {#snippet second()}<CorpusTree corpus={id} sentence={selected} />{/snippet}
  </Split>
{/if}
