<script lang="ts">
  import { untrack } from 'svelte';
  import { describeProblem } from '../../../core/errors.ts';
  import type { Item } from '../../../main/api/items.ts';
  import Loaded from '../../components/Loaded.svelte';
  import Segmented from '../../components/Segmented.svelte';
  import { api } from '../../state/engine.ts';
  import { loader } from '../../state/loader.svelte.ts';
  import { navigate } from '../../state/route.svelte.ts';
  import type { ParametersOf } from '../views.ts';
  import Breakdown from './Breakdown.svelte';
  import { TABS } from './breakdown-content.ts';
  import Differences from './Differences.svelte';

  type Place = Omit<ParametersOf<'compare'>, 'a' | 'b'>;
  const { a, b, by, row, sentence }: Place & { a: Item; b: Item } = $props();

  const sides = untrack(() => ({ a: a.id, b: b.id }));
  const comparing = loader(() => api.comparisonSummary(sides));
</script>

<div class="toolbar">
  <Segmented
    label="Show"
    options={TABS}
    value={by}
    onchange={(by) => navigate({ view: 'compare', ...sides, by })}
  />
</div>
<Loaded from={comparing} waiting="Comparing…">
  {#snippet children(summary)}
    {#if summary.sentences === 0}
      <div class="empty">
        <h2>The two sides have no sentence in common</h2>
        <p>Choose two runs on the same corpus, or a run and that corpus.</p>
        {#if summary.unaligned.length > 0}<p class="hint">{describeProblem(summary.unaligned[0])}</p>{/if}
      </div>
    {:else if by}
      {#key by}<Breakdown {a} {b} {by} {row} />{/key}
    {:else}
      <Differences {a} {b} {summary} {sentence} />
    {/if}
  {/snippet}
</Loaded>
