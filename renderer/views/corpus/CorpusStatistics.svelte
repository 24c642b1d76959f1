<script lang="ts">
  import Figures from '../../components/Figures.svelte';
  import Loaded from '../../components/Loaded.svelte';
  import ChartGrid from '../../plot/ChartGrid.svelte';
  import { api } from '../../state/engine.ts';
  import { loader } from '../../state/loader.svelte.ts';
  import { corpusCharts, corpusFigures } from './corpus-content.ts';

  const { corpus }: { corpus: number } = $props();
  const statistics = loader(() => api.corpusStats({ corpus }));
</script>

<Loaded from={statistics}>
  {#snippet children(stats)}
    <ChartGrid charts={corpusCharts(corpus, stats)}><Figures figures={corpusFigures(stats)} /></ChartGrid>
  {/snippet}
</Loaded>
