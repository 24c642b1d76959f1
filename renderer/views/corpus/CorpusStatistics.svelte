<script lang="ts">
  import { MEASURES, needsTrees } from '../../../core/statistics/measures.ts';
  import Figures from '../../components/Figures.svelte';
  import Loaded from '../../components/Loaded.svelte';
  import Segmented from '../../components/Segmented.svelte';
  import ChartGrid from '../../plot/ChartGrid.svelte';
  import { toHash } from '../../state/address.ts';
  import { api } from '../../state/engine.ts';
  import { loader } from '../../state/loader.svelte.ts';
  import { navigate } from '../../state/route.svelte.ts';
  import { workspace } from '../../state/workspace.svelte.ts';
  import { kindsOf, routeTo, TABS } from '../statistics/measure-content.ts';
  import MeasurePane from '../statistics/MeasurePane.svelte';
  import { corpusCharts, corpusFigures } from './corpus-content.ts';

  const { corpus, measure: asked, value }: { corpus: number; measure?: string; value?: string } = $props();

  const hasTrees = $derived(workspace.corpora.some((item) => item.id === corpus && item.hasTrees));
  const measure = $derived(MEASURES.find((known) => known === asked && (hasTrees || !needsTrees(known))));
  const statistics = loader(() => (measure ? undefined : api.corpusStats({ corpus })));
</script>

<div class="toolbar">
  <Segmented
    label="Measure"
    options={TABS.filter((tab) => hasTrees || !tab.value || !needsTrees(tab.value))}
    value={kindsOf(measure)?.[0].value ?? measure}
    onchange={(next) => navigate(routeTo(corpus, next))}
  />
  <span class="spacer"></span>
  {#if hasTrees}<a class="button small" href={toHash({ view: 'contrast', a: corpus })}>
      Contrast with another…
    </a>{/if}
</div>

{#if measure}
  {#key measure}<MeasurePane {corpus} {measure} {value} />{/key}
{:else}
  <Loaded from={statistics}>
    {#snippet children(stats)}
      <ChartGrid charts={corpusCharts(corpus, stats)}>
        <Figures figures={corpusFigures(corpus, stats)} />
      </ChartGrid>
    {/snippet}
  </Loaded>
{/if}
