<script lang="ts">
  import type { TypedSentence } from '../../../main/api/api.ts';
  import CsvButton from '../../components/CsvButton.svelte';
  import Loaded from '../../components/Loaded.svelte';
  import Raised from '../../components/Raised.svelte';
  import { savingCsv } from '../../export/csv.ts';
  import { formatProbability } from '../../numbers.ts';
  import { api } from '../../state/engine.ts';
  import { loader } from '../../state/loader.svelte.ts';
  import { decimal, NO_VALUE } from '../../wording.ts';
  import { surprisalCsv, type SurprisalRow, surprisalRows } from './surprisal-rows.ts';

  let { sentence }: { sentence: TypedSentence } = $props();

  const measured = loader(() => api.surprisal(sentence).then(surprisalRows));
  const bits = (surprisal: number | null, digits: number): string =>
    surprisal === Infinity ? '∞' : decimal(surprisal, digits);
</script>

{#snippet word({ token, isEnd }: SurprisalRow)}
  {#if isEnd}<span class="hint">end</span>{:else}<bdi class="words">{token}</bdi>{/if}
{/snippet}

<Loaded from={measured}>
  {#snippet children(rows)}
    <div class="toolbar">
      <span class="hint truncate spacer">
        How unexpected each word is after those before it, in bits. Each bit halves the probability.
      </span>
      <CsvButton what="surprisals" save={savingCsv('surprisal', () => surprisalCsv(rows))} />
    </div>
    <!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls by keyboard) -->
    <section aria-label="Surprisal" aria-busy={measured.loading} tabindex="0">
      <div class="chart" class:long={rows.length > 14} aria-hidden="true" dir="auto">
        {#each rows as row, index (index)}
          <div class="column" class:impossible={row.surprisal === Infinity}>
            <div class="plot">
              <span class="hint number">{bits(row.surprisal, 1)}</span>
              <span class="stem" style:--share={row.share}></span>
            </div>
            <div class="word">{@render word(row)}</div>
          </div>
        {/each}
      </div>
      <table class="number">
        <thead>
          <tr class="caption">
            <th scope="col">Position</th>
            <th scope="col" class="token">Word</th>
            <th scope="col">Surprisal (bits)</th>
            <th scope="col" title="Of this word, given those before it">Probability here</th>
            <th scope="col" title="That a sentence begins with the words up to this one">
              Prefix probability
            </th>
          </tr>
        </thead>
        <tbody>
          {#each rows as row, index (index)}
            <tr>
              <td class="muted">{row.isEnd ? '' : index + 1}</td>
              <th scope="row" class="token">
                {@render word(row)}
                {#if row.unknown}<span class="badge warning">unknown</span>{/if}
              </th>
              <td>{bits(row.surprisal, 2)}</td>
              <td>
                <Raised
                  text={row.surprisal === null ? NO_VALUE : formatProbability(-row.surprisal * Math.LN2)}
                />
              </td>
              <td><Raised text={formatProbability(row.prefixLogProb)} /></td>
            </tr>
          {/each}
        </tbody>
      </table>
    </section>
  {/snippet}
</Loaded>

<style>
  .toolbar {
    padding-right: var(--space-2);
  }

  section {
    flex: 1;
    min-height: 0;
    overflow-y: auto;
    outline-offset: -2px;
  }

  .chart {
    --tallest: 110px;
    display: flex;
    flex-wrap: wrap;
    justify-content: center;
    row-gap: var(--space-2);
    padding: var(--space-4);
  }

  .chart.long {
    --tallest: 56px;
    justify-content: start;
  }

  .plot {
    display: flex;
    flex-direction: column;
    align-items: center;
    justify-content: end;
    height: calc(var(--tallest) + 20px);
    border-bottom: 1px solid var(--border-strong);
  }

  .stem {
    width: 22px;
    height: calc(var(--share) * var(--tallest));
    border-radius: 3px 3px 0 0;
    background: var(--accent-bar);
  }

  .impossible .stem {
    background: linear-gradient(to top, var(--danger), transparent);
  }

  .word {
    min-width: 48px;
    padding: 0 var(--space-2);
    line-height: 26px;
    text-align: center;
  }

  table {
    width: 100%;
    border-collapse: collapse;
  }

  th,
  td {
    height: 30px;
    padding: 0 var(--space-4);
    border-bottom: 1px solid var(--border);
    font-weight: inherit;
    text-align: right;
    white-space: nowrap;
  }

  thead th {
    position: sticky;
    top: 0;
    z-index: 1;
    background: var(--bg-subtle);
  }

  thead th:first-child {
    width: 0;
  }

  .token {
    text-align: left;
  }
</style>
