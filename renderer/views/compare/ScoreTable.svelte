<script lang="ts">
  import { describeProblem } from '../../../core/errors.ts';
  import type { ComparisonSummary } from '../../../main/api/api.ts';
  import type { Item } from '../../../main/api/items.ts';
  import { MEASURES } from '../../components/figure.ts';
  import { hasFeatures } from '../../items/grammar-kinds.ts';
  import { toHash } from '../../state/address.ts';
  import { counted, decimal } from '../../wording.ts';
  import { scoreLines } from './compare-content.ts';
  import { lengthLimit } from './pairs.ts';

  const { a, b, summary }: { a: Item; b: Item; summary: ComparisonSummary } = $props();
  const PROBLEMS_SHOWN = 5;
  const compared = $derived(
    [a, b].every((side) => side.kind === 'run' && hasFeatures(side)) ? 'parse' : 'tree',
  );
  const lines = $derived(scoreLines(a, b, summary));
  const limit = $derived(lengthLimit(a, b));
</script>

<table aria-label="Scores" class="sides-table number">
  <thead>
    <tr class="caption">
      <th scope="col" class="truncate">
        {decimal(summary.same)} of {counted(summary.sentences, compared)} identical
        {#if lines.length > 1}· A better on {decimal(summary.aBetter)}, B on {decimal(summary.bBetter)}{/if}
        {#if limit !== undefined && summary.unaligned.length > 0}· up to {counted(limit, 'token')}{/if}
      </th>
      {#each MEASURES as { key, label, hint } (key)}<th scope="col" title={hint}>{label}</th>{/each}
    </tr>
  </thead>
  <tbody>
    {#each lines as { side, label, scores } (side)}
      <tr>
        <th scope="row" class="truncate">
          <span class="badge side-{side}">{side.toUpperCase()}</span>
          {label}
        </th>
        {#each MEASURES as { key } (key)}
          {@const sign = key === 'crossing' ? -1 : 1}
          <td class:better={lines.some((other) => sign * (scores[key] - other.scores[key]) >= 0.005)}>
            <!-- The Scores tab is the keyboard's way there. -->
            <a tabindex="-1" href={toHash({ view: 'compare', a: a.id, b: b.id, by: 'measure', row: key })}>
              {decimal(scores[key], 2)}
            </a>
          </td>
        {/each}
      </tr>
    {/each}
  </tbody>
</table>
{#if summary.unaligned.length > 0 && limit === undefined}
  <details class="notice warning">
    <summary>Not every sentence could be paired: {counted(summary.unaligned.length, 'problem')}</summary>
    {#each summary.unaligned.slice(0, PROBLEMS_SHOWN) as problem, i (i)}<p>
        {describeProblem(problem)}
      </p>{/each}
    {#if summary.unaligned.length > PROBLEMS_SHOWN}<p>
        and {decimal(summary.unaligned.length - PROBLEMS_SHOWN)} more
      </p>{/if}
  </details>
{/if}

<style>
  a:not(:hover) {
    color: inherit;
    text-decoration: none;
  }
  .better {
    font-weight: 650;
  }
  details {
    margin-top: var(--space-1);
    padding-block: var(--space-1);
    font-size: var(--text-sm);
  }
</style>
