<script lang="ts">
  import type { Span } from '../../../core/tree/tree.ts';
  import type { ChartEdge, ChartListing } from '../../../core/typed/browse/chart-browser.ts';
  import type { ChartSentence } from '../../../main/api/browsing.ts';
  import CsvButton from '../../components/CsvButton.svelte';
  import Loaded from '../../components/Loaded.svelte';
  import Segmented from '../../components/Segmented.svelte';
  import Split from '../../components/Split.svelte';
  import { savingCsv } from '../../export/csv.ts';
  import { api } from '../../state/engine.ts';
  import { loader } from '../../state/loader.svelte.ts';
  import StructureView from '../../structure/StructureView.svelte';
  import TreeView from '../../tree/TreeView.svelte';
  import { counted } from '../../wording.ts';
  import { edgesCsv, filterEdges, spanAfter, toggled } from './chart-edges.ts';
  import EdgeList from './EdgeList.svelte';
  import RuleTrials from './RuleTrials.svelte';

  const { sentence, chart }: { sentence: ChartSentence; chart: ChartListing } = $props();

  const PANES = [
    { value: 'structure', label: 'Structure' },
    { value: 'tree', label: 'Tree' },
    { value: 'derivation', label: 'Derivation' },
    { value: 'rules', label: 'Try rules' },
  ] as const;

  const { tokens, uncovered, edges, readings, complete } = $derived(chart);
  let span: Span | null = $state(null);
  let readingsOnly = $state(false);
  let text = $state('');
  let pane = $state<(typeof PANES)[number]['value']>('structure');
  let picked: ChartEdge[] = $state.raw([]);
  let chosen: ChartEdge | undefined = $state.raw();

  const shown = $derived(filterEdges(edges, { span, readingsOnly, text }));
  const current = $derived(chosen ?? edges[0]);
  const tried = $derived(picked.length > 0 ? picked : [current]);
  const ids = $derived(tried.map(({ id }) => id));
  const isTrying = $derived(pane === 'rules');
  const detail = loader(() => (isTrying ? undefined : api.chartEdge({ ...sentence, edge: current.id })));
  const named = ({ id, label, start, end }: ChartEdge): string =>
    `${id} ${label} ‘${tokens.slice(start, end).join(' ')}’`;
  const heading = $derived((isTrying ? tried : [current]).map(named).join('  +  '));

  function toggle(edge: ChartEdge): void {
    picked = toggled(picked, edge);
    if (picked.length > 0) pane = 'rules';
  }

  function pickWord(word: number): void {
    span = spanAfter(span, word);
    if (!shown.includes(current)) chosen = shown.at(0) ?? chosen;
  }
</script>

<div class="toolbar sentence">
  <div class="tokens" role="group" aria-label="Pick a span by its first and last word" dir="auto">
    {#each tokens as token, at (at)}
      <button
        class="button quiet small words"
        aria-pressed={span !== null && at >= span.start && at < span.end}
        title="Show one span: pick its first and last word"
        onclick={() => pickWord(at)}
      >
        {token}
      </button>
    {/each}
  </div>
  {#if span}<button class="button small" onclick={() => (span = null)}>All spans</button>{/if}
  <span class="hint">
    {counted(edges.length, 'edge')}, {complete ? '' : 'at least '}{counted(readings, 'reading')}
  </span>
  <CsvButton
    what="edges"
    disabled={shown.length === 0}
    save={savingCsv('edges', () => edgesCsv(tokens, shown))}
  />
</div>
{#if uncovered.length > 0}
  <p class="notice warning">
    No entry covers {uncovered.map((at) => `‘${tokens[at]}’`).join(', ')}, so no phrase is built.
  </p>
{/if}
<Split label="Edges and their structures" initial={35} sideBySide first={list} second={details} />

{#snippet list()}
  <div class="fill">
    <div class="toolbar">
      <input
        class="field spacer"
        type="search"
        aria-label="Filter edges"
        placeholder="Label or rule"
        bind:value={text}
      />
      <label class="check hint"><input type="checkbox" bind:checked={readingsOnly} />In a reading</label>
    </div>
    {#if shown.length > 0}
      <EdgeList
        {tokens}
        edges={shown}
        {current}
        {picked}
        onmove={(edge) => (chosen = edge)}
        ontoggle={toggle}
      />
    {:else}
      <div class="empty"><p>No such edge. Tick edges over the parts, and try the rules on them.</p></div>
    {/if}
  </div>
{/snippet}

{#snippet details()}
  <section class="fill" aria-label="The chosen edges">
    <div class="toolbar">
      <Segmented label="Show" options={PANES} value={pane} onchange={(next) => (pane = next)} />
      <span class="heading spacer truncate" title={heading}>{heading}</span>
      {#if isTrying && picked.length > 1}
        <button class="button quiet small" onclick={() => (picked = picked.toReversed())}>Reverse</button>
      {/if}
      {#if picked.length > 0}<button class="button quiet small" onclick={() => (picked = [])}>
          Untick
        </button>{/if}
    </div>
    {#if pane === 'rules'}
      <RuleTrials {sentence} edges={ids} />
    {:else}
      <Loaded from={detail}>
        {#snippet children(edge)}
          {#if pane === 'structure'}
            <StructureView structure={edge.structure} title={current.rule} name="edge-{current.id}" />
          {:else}
            <TreeView tree={pane === 'tree' ? edge.tree : edge.derivation} name="edge-{current.id}">
              {#snippet switches()}<span class="hint">
                  {pane === 'tree' ? 'By labels' : 'By rules and entries'}
                </span>{/snippet}
            </TreeView>{/if}
        {/snippet}
      </Loaded>
    {/if}
  </section>
{/snippet}

<style>
  .toolbar {
    padding-inline: var(--space-4) var(--space-2);
  }
  .sentence {
    padding: var(--space-1) var(--space-2);
  }
  .hint {
    white-space: nowrap;
  }
  .tokens {
    display: flex;
    flex: 1;
    flex-wrap: wrap;
  }
  .tokens > .button {
    font-size: var(--text-lg);
    font-weight: 400;
  }
  .heading {
    font-size: var(--text-sm);
    font-weight: 500;
  }
  .notice {
    padding-inline: var(--space-4);
    border-radius: 0;
  }
</style>
