<script lang="ts">
  import { untrack } from 'svelte';
  import { isOfPairs, isOfRules, type Measure } from '../../../core/statistics/measures.ts';
  import type { MeasureOverview } from '../../../main/api/statistics.ts';
  import type { Row, Tables } from '../../../main/api/tables.ts';
  import { navigate } from '../../state/route.svelte.ts';
  import type { Column } from '../../table/column.ts';
  import DataTable from '../../table/DataTable.svelte';
  import { remember } from '../../table/memory.ts';
  import { frequencyColumns, GROWTH_COLUMNS, ruleColumns } from './measure-columns.ts';
  import { placeOf, routeTo, WORDING } from './measure-content.ts';

  interface Props {
    corpus: number;
    measure: Measure;
    overview: MeasureOverview;
    value?: string;
  }

  const { corpus, measure, overview, value }: Props = $props();

  /** Columns suit their table, which the types cannot follow through a choice. */
  const listing = $derived.by(() => {
    const of = { corpus, measure };
    if (measure === 'growth') return { table: 'growth', of: { corpus }, columns: GROWTH_COLUMNS };
    if (isOfRules(measure)) return { table: 'ruleFrequencies', of, columns: ruleColumns(measure) };
    const table = isOfPairs(measure) ? 'pairFrequencies' : 'frequencies';
    return { table, of, columns: frequencyColumns(measure, overview) };
  }) as { table: 'frequencies'; of: Tables['frequencies']['of']; columns: Column<'frequencies'>[] };
  const keyOf = (row: { value?: string; sentences: number }): string => row.value ?? String(row.sentences);

  let picked = untrack(() => value);
  let jumps = $state(0);

  // A value that was chosen in the plot, or by Back, opens the table anew at its row.
  $effect.pre(() => {
    if (value === picked) return;
    picked = value;
    remember(listing.table, listing.of, { search: '', sort: undefined, cursor: placeOf(value, overview) });
    untrack(() => jumps++);
  });

  function select(row: Row<'frequencies'> | undefined): void {
    picked = row && keyOf(row);
    navigate(routeTo(corpus, measure, picked), { replace: true });
  }
</script>

{#key jumps}
  <DataTable
    {...listing}
    noun={WORDING[measure].noun}
    empty="The corpus has none."
    startAt={placeOf(value, overview)}
    selection={value}
    {keyOf}
    onselect={select}
  />
{/key}
