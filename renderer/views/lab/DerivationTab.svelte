<script lang="ts">
  import { fromBrackets } from '../../../core/tree/brackets.ts';
  import Loaded from '../../components/Loaded.svelte';
  import Segmented from '../../components/Segmented.svelte';
  import { formatCount, formatProbability } from '../../numbers.ts';
  import { api } from '../../state/engine.ts';
  import { loader } from '../../state/loader.svelte.ts';
  import Derivation from './Derivation.svelte';
  import type { TabProps } from './tabs.ts';
  import TreeExport from './TreeExport.svelte';

  const { tab, sentence }: TabProps = $props();

  const MOST_PARSES = 50;
  const ORDERS = [
    { value: 'leftmost', label: 'Leftmost' },
    { value: 'rightmost', label: 'Rightmost' },
  ] as const;

  const analysis = loader(() => api.parse({ ...sentence, options: { best: MOST_PARSES } }));
  let chosen = $state(0);
  let order: (typeof ORDERS)[number]['value'] = $state('leftmost');
</script>

<Loaded from={analysis}>
  {#snippet children({ parses, count, reason })}
    {#if parses.length === 0}
      <div class="empty">
        <h2>No parse, so no derivation</h2>
        <p class="reason">{reason}</p>
      </div>
    {:else}
      <div class="toolbar">
        <select class="field" aria-label="Parse" bind:value={chosen}>
          {#each parses as { logProb }, index (index)}
            <option value={index}>
              Parse {index + 1} of {formatCount(count ?? parses.length)}
              {logProb === undefined ? '' : `· ${formatProbability(logProb)}`}
            </option>
          {/each}
        </select>
        {#if tab === 'stack'}
          <span class="hint">
            A pushdown automaton that predicts and matches. The top of its stack is on the left.
          </span>
        {:else}
          <Segmented label="Derivation" options={ORDERS} value={order} onchange={(next) => (order = next)} />
        {/if}
        <span class="spacer"></span><TreeExport brackets={parses[chosen].tree} />
      </div>
      <Derivation tree={fromBrackets(parses[chosen].tree)} kind={tab === 'stack' ? 'pushdown' : order} />
    {/if}
  {/snippet}
</Loaded>

<style>
  .toolbar {
    padding-inline: var(--space-4);
  }
  .reason::first-letter {
    text-transform: uppercase;
  }
</style>
