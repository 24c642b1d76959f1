<script lang="ts">
  import type { NodeBelief } from '../../../core/pcfg/beliefs.ts';
  import CsvButton from '../../components/CsvButton.svelte';
  import Raised from '../../components/Raised.svelte';
  import RuleText from '../../components/RuleText.svelte';
  import { csvOf, savingCsv } from '../../export/csv.ts';
  import { formatPercent, formatProbability } from '../../numbers.ts';
  import { decimal } from '../../wording.ts';

  const { belief }: { belief: NodeBelief } = $props();
  const MARKS = [
    { mark: '′', meaning: 'has a complement before its head, as a clause with a subject does.' },
    { mark: '⁺', meaning: 'has a head child with its own label.' },
  ];
  const marks = $derived(MARKS.filter(({ mark }) => JSON.stringify(belief.decisions).includes(mark)));

  function csv(): string {
    const rows = belief.decisions.flatMap(({ levels, ...decision }) =>
      levels.length > 0 ? levels.map((level) => ({ ...decision, ...level })) : decision,
    );
    return csvOf(['step', 'outcome', 'probability', 'context', 'count', 'total', 'weight'], rows);
  }
</script>

{#snippet chance(probability: number)}<Raised text={formatProbability(Math.log(probability))} />{/snippet}

<!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls by keyboard) -->
<section aria-label="Lexicalized rule" tabindex="0">
  <div class="rule">
    <p class="words spacer"><RuleText text={belief.rule} /></p>
    <CsvButton what="steps" save={savingCsv('rule-steps', csv)} />
  </div>
  <p class="hint">
    Probability <b class="number">{@render chance(belief.probability)}</b>, the product of these steps. Each
    mixes what was seen in ever wider contexts.
  </p>
  <table class="number">
    <thead>
      <tr class="caption">
        <th scope="col">Given</th>
        <th scope="col" title="How often the outcome was seen, of the times that the context was">Seen</th>
        <th scope="col" title="This level’s share of the mixed estimate">Weight</th>
      </tr>
    </thead>
    {#each belief.decisions as { step, outcome, probability, levels }, index (index)}
      <tbody>
        <tr class="step">
          <th scope="rowgroup" colspan="2"><span class="muted">{step}</span> <bdi>{outcome}</bdi></th>
          <td>{@render chance(probability)}</td>
        </tr>
        {#each levels as { context, count, total, weight }, level (level)}
          <tr class:muted={total === 0}>
            <th scope="row">{context || 'Nothing'}</th>
            <td>{decimal(count)} of {decimal(total)}</td>
            <td>{formatPercent(weight)}</td>
          </tr>
        {/each}
      </tbody>
    {/each}
  </table>
  {#each marks as { mark, meaning } (mark)}<p class="hint"><b>X{mark}</b> {meaning}</p>{/each}
</section>

<style>
  section {
    display: grid;
    align-content: start;
    gap: var(--space-2);
    padding: var(--space-3) var(--space-4);
    overflow: auto;
    outline-offset: -2px;
    overflow-wrap: anywhere;
  }
  .rule {
    display: flex;
    align-items: start;
    margin-right: calc(-1 * var(--space-2));
  }

  b {
    color: var(--text);
  }
  table {
    border-collapse: collapse;
    font-size: var(--text-sm);
  }
  th,
  td {
    padding: 1px 0 1px var(--space-3);
    font-weight: inherit;
    text-align: right;
    vertical-align: baseline;
    white-space: nowrap;
  }
  /* A context that wraps is told from the next. */
  tbody th[scope='row'] {
    padding-left: var(--space-3);
    text-indent: calc(-1 * var(--space-3));
  }
  th:first-child {
    width: 100%;
    padding-left: 0;
    text-align: left;
    white-space: normal;
  }
  .step > * {
    padding-top: 6px;
    border-top: 1px solid var(--border);
    font-weight: 600;
  }
  tr:last-child > * {
    padding-bottom: 6px;
  }
</style>
