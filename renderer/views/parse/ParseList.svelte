<script lang="ts">
  import Columns2 from '@lucide/svelte/icons/columns-2';
  import CsvButton from '../../components/CsvButton.svelte';
  import Raised from '../../components/Raised.svelte';
  import { savingCsv } from '../../export/csv.ts';
  import Stretch from '../../panes/Stretch.svelte';
  import type { Details } from './details.svelte.ts';
  import { parsesCsv } from './parses-csv.ts';
  import { rankParses, type Selection, show, toggleAgainst } from './ranking.ts';
  import { distinctions } from './readings.ts';

  interface Props {
    details: Details;
    gold: string | null;
    selection: Selection;
    onchange: (selection: Selection) => void;
  }

  let { details, gold, selection, onchange }: Props = $props();

  const rows = $derived(rankParses(details.analysis, gold));
  const readings = $derived(distinctions(details.analysis.parses));
  const weighted = $derived(rows.some(({ bar }) => bar !== null));
  /** One width for all weights, so that all bars have the same scale. */
  const weightWidth = $derived(rows.some(({ weight }) => weight?.includes('×')) ? '68px' : '40px');
  let list: HTMLElement;

  /** Up and Down walk the column of buttons that has the focus. */
  function walk(event: KeyboardEvent, index: number, column: 'pick' | 'compare'): void {
    const { key } = event;
    const to = { ArrowUp: index - 1, ArrowDown: index + 1, Home: 0, End: rows.length - 1 }[key];
    const across = { ArrowLeft: 'pick', ArrowRight: 'compare' }[key];
    if (event.altKey || (to === undefined && across === undefined)) return;
    event.preventDefault();
    event.stopPropagation();
    if (to === rows.length && details.hasMore) void details.loadMore();
    const row = list.children.item(Math.max(0, to ?? index));
    if (row && to !== undefined && column === 'pick') onchange(show(selection, Math.max(0, to)));
    row?.querySelector<HTMLElement>(`.${across ?? column}`)?.focus();
  }

  /** On the parse that is shown, the button sets it against its neighbour. */
  function compare(index: number): void {
    const neighbour = selection.against ?? (index === 0 ? 1 : 0);
    onchange(toggleAgainst(selection, index === selection.shown ? neighbour : index));
  }
</script>

<section aria-label="Parses">
  <div class="toolbar">
    <span class="caption spacer">{weighted ? 'Likeliest parses' : 'Parses'}</span>
    <CsvButton what="parses" save={savingCsv('parses', () => parsesCsv(details.analysis))} />
  </div>
  <div class="scroll">
    <ol bind:this={list} style:--weight-width={weightWidth}>
      {#each rows as { weight, bar, change, isGold }, index (index)}
        {@const shown = index === selection.shown}
        {@const compared = index === selection.against || (shown && selection.against !== null)}
        <li class:shown>
          <button
            class="pick"
            aria-current={shown}
            tabindex={shown ? 0 : -1}
            onclick={({ shiftKey }) => onchange((shiftKey ? toggleAgainst : show)(selection, index))}
            onkeydown={(event) => walk(event, index, 'pick')}
          >
            <span class="rank number"><span class="visually-hidden">Parse </span>{index + 1}</span>
            {#if bar !== null}
              <span class="line">
                <span class="bar" style:--share={bar}></span><span class="number">
                  <Raised text={weight ?? ''} />
                </span>
              </span>
            {/if}
            <span class="line change">
              {#if change}
                <span class="differs" title="Against the first parse: {change.label} {change.words}">
                  {#if change.label}<b>{change.label}</b>{/if}
                  <Stretch words={change.words.split(' ')} />
                </span>
              {:else if index === 0}
                {weighted ? 'Best parse' : 'First parse'}
              {:else}
                {readings[index] ? 'Same tree' : 'Same brackets'}
              {/if}
              {#if isGold}<span class="badge accent">gold</span>{/if}
            </span>
            {#if readings[index]}<span class="reading" title={readings[index]}>{readings[index]}</span>{/if}
          </button>
          {#if rows.length > 1}
            <button
              class="button quiet small icon compare"
              aria-label="Compare parse {index + 1}"
              aria-pressed={compared}
              title={compared
                ? 'Stop comparing'
                : shown
                  ? 'Compare'
                  : `Compare with parse ${selection.shown + 1}`}
              tabindex={shown ? 0 : -1}
              onclick={() => compare(index)}
              onkeydown={(event) => walk(event, index, 'compare')}
            >
              <Columns2 size={14} />
            </button>
          {/if}
        </li>
      {/each}
    </ol>
    {#if details.hasMore}
      <button
        class="button quiet small wide"
        aria-busy={details.loadingMore}
        onclick={() => void details.loadMore()}
      >
        {#if details.loadingMore}<span class="spinner"></span>{/if}More parses
      </button>
    {/if}
  </div>
  {#if gold !== null}
    <div class="gold">
      <button
        class="button small wide"
        aria-pressed={selection.against === 'gold'}
        onclick={() => onchange(toggleAgainst(selection, 'gold'))}
      >
        <Columns2 size={14} />Compare with gold
      </button>
    </div>
  {/if}
</section>

<style>
  section {
    display: flex;
    flex: none;
    flex-direction: column;
    width: clamp(184px, 24cqw, 280px);
    border-right: 1px solid var(--border);
  }

  .toolbar {
    padding-right: var(--space-2);
    white-space: nowrap;
  }

  .scroll {
    position: relative;
    flex: 1;
    padding: 6px;
    overflow-y: auto;
  }

  ol {
    margin: 0;
    padding: 0;
    list-style: none;
  }

  li {
    display: flex;
    align-items: center;
    padding-right: 2px;
    border-radius: var(--radius);
  }

  li:hover {
    background: var(--bg-subtle);
  }

  li.shown {
    background: var(--accent-soft);
  }

  .pick {
    display: grid;
    flex: 1;
    grid-template-columns: minmax(16px, auto) minmax(0, 1fr);
    align-items: center;
    gap: 0 var(--space-2);
    min-width: 0;
    padding: 5px var(--space-1) 5px 6px;
    border-radius: var(--radius);
    outline-offset: -2px;
    font-size: var(--text-sm);
    text-align: left;
    white-space: nowrap;
  }

  .rank {
    color: var(--text-muted);
    text-align: right;
  }

  .line {
    display: flex;
    grid-column: 2;
    align-items: center;
    justify-content: space-between;
    gap: 6px;
  }

  .bar {
    flex: 1;
  }

  .line .number {
    min-width: var(--weight-width);
    font-weight: 500;
    text-align: right;
  }

  .change {
    color: var(--text-muted);
  }

  .reading {
    display: -webkit-box;
    grid-column: 2;
    overflow: hidden;
    font-size: var(--text-xs);
    white-space: normal;
    overflow-wrap: anywhere;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 3;
    line-clamp: 3;
  }

  b {
    font-size: var(--text-xs);
    font-weight: 600;
  }

  .differs {
    display: flex;
    align-items: baseline;
    gap: var(--space-1);
    min-width: 0;
    font-size: var(--text-md);
  }

  .compare[aria-pressed='true'],
  .compare[aria-pressed='true']:hover {
    background: var(--accent);
    color: var(--on-accent);
  }

  .wide {
    width: 100%;
  }

  .gold {
    padding: 6px;
    border-top: 1px solid var(--border);
  }
</style>
