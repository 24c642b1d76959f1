<script lang="ts">
  import type { Measure } from '../../../core/statistics/measures.ts';
  import type { Row } from '../../../main/api/tables.ts';
  import Split from '../../components/Split.svelte';
  import { api } from '../../state/engine.ts';
  import { loader } from '../../state/loader.svelte.ts';
  import DataTable from '../../table/DataTable.svelte';
  import CorpusTree from '../corpus/CorpusTree.svelte';
  import Counted from './Counted.svelte';
  import { exampleColumns } from './measure-columns.ts';

  interface Props {
    /** A corpus, or a grammar estimated from `corpus`. */
    item: number;
    corpus: number;
    measure: Measure;
    value: string;
    sideBySide?: boolean;
  }

  const { item, corpus, measure, value, sideBySide = false }: Props = $props();
  /** Walking a list should not fetch the sentences of every row that it passes. */
  const REST_MS = 120;

  const asked = $derived(JSON.stringify({ item, measure, value }));
  let rested: string | undefined = $state();
  let selected: Row<'examples'> | undefined = $state.raw();

  $effect(() => {
    const next = asked;
    const timer = setTimeout(() => (rested = next), REST_MS);
    return () => clearTimeout(timer);
  });

  const ready = loader(() => {
    const of = JSON.parse(rested ?? asked) as Pick<Props, 'item' | 'measure' | 'value'>;
    return api.table({ table: 'examples', of, offset: 0, limit: 0 }).then(() => of);
  });
</script>

<Counted from={ready} items={[item]}>
  {#snippet children(of)}
    <Split
      label={sideBySide ? 'Examples beside their tree' : 'Examples and tree'}
      initial={sideBySide ? 52 : 42}
      {sideBySide}
    >
      {#snippet first()}
        <DataTable
          table="examples"
          {of}
          columns={exampleColumns(of.measure)}
          noun="sentence"
          empty={measure === 'growth' ? 'These sentences bring no new rule.' : 'No sentence here has it.'}
          selection={selected?.id}
          keyOf={(row) => row.id}
          onselect={(row) => (selected = row)}
        />
      {/snippet}
      {#snippet second()}
        <CorpusTree
          {corpus}
          sentence={selected?.id}
          highlight={measure === 'length' ? undefined : selected}
        />
      {/snippet}
    </Split>
  {/snippet}
</Counted>
