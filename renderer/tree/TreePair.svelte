<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Constituent } from '../../core/grammar/parser.ts';
  import { fromBrackets } from '../../core/tree/brackets.ts';
  import { fitsBetterStacked } from './camera.ts';
  import { describeDifferences } from './differences.ts';
  import { drawTree } from './draw.ts';
  import type { Drawing } from './drawing.ts';
  import { pageMeasure } from './measure.ts';
  import { outlineOf } from './outline.ts';
  import RuleBalance from './RuleBalance.svelte';
  import TreeSwitches from './TreeSwitches.svelte';
  import TreeView from './TreeView.svelte';

  interface Props {
    /** In brackets; null for a side without a parse. */
    a: string | null;
    b: string | null;
    titleA: string;
    titleB: string;
    /** The head children that the grammar chose. */
    headsA?: readonly number[];
    headsB?: readonly number[];
    /** With a grammar, the rules that decide between the trees are listed. */
    grammar?: number;
    tagged?: boolean;
    constituents?: readonly Constituent[];
    /** As for one tree. */
    switches?: Snippet;
  }

  let {
    a,
    b,
    titleA,
    titleB,
    headsA,
    headsB,
    grammar,
    tagged = false,
    constituents,
    switches,
  }: Props = $props();

  const TITLE_HEIGHT = 30;
  /** In a lower pane the rules start folded, to leave the trees some room. */
  const ROOMY_HEIGHT = 620;

  let fullHeight = $state(0);
  let width = $state(0);
  let height = $state(0);

  const trees = $derived([a, b].flatMap((tree) => (tree === null ? [] : fromBrackets(tree))));
  const outlines = $derived(trees.map(outlineOf));
  const size = $derived(
    outlines.reduce<Drawing | undefined>(
      (partner, outline) => drawTree(outline, {}, pageMeasure(), partner),
      undefined,
    ),
  );
  const stacked = $derived(size !== undefined && fitsBetterStacked(size, { width, height }, TITLE_HEIGHT));
  const sides = $derived([
    { side: 'a', tree: a, other: b, title: titleA, heads: headsA, headsAgainst: headsB },
    { side: 'b', tree: b, other: a, title: titleB, heads: headsB, headsAgainst: headsA },
  ] as const);
</script>

<div class="fill" bind:clientHeight={fullHeight}>
  <div class="toolbar">
    {#if switches}{@render switches()}{:else}
      <TreeSwitches trees={headsA && headsB ? [] : trees} hasPosteriors={!!constituents} />
    {/if}
    <span class="spacer"></span>
    {#if outlines.length === 2}
      <span class="hint truncate">{describeDifferences(outlines[0], outlines[1])}</span>
    {/if}
  </div>
  <div class="trees" class:stacked bind:clientWidth={width} bind:clientHeight={height}>
    {#each sides as { side, tree, other, title, heads, headsAgainst } (side)}
      {#if tree === null}
        <div class="empty"><p>{title} has no tree for this sentence.</p></div>
      {:else}
        <TreeView
          {tree}
          against={other ?? undefined}
          {heads}
          {headsAgainst}
          {title}
          name={title}
          {side}
          {constituents}
          {switches}
        />
      {/if}
    {/each}
  </div>
  {#if grammar !== undefined && a !== null && b !== null && a !== b}
    <RuleBalance {a} {b} {titleA} {titleB} {grammar} {tagged} roomy={fullHeight >= ROOMY_HEIGHT} />
  {/if}
</div>

<style>
  .trees {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) / repeat(2, minmax(0, 1fr));
    gap: 1px;
    min-height: 0;
    background: var(--border);
  }

  .trees.stacked {
    grid-template: repeat(2, minmax(0, 1fr)) / minmax(0, 1fr);
  }

  .empty {
    background: var(--bg);
  }
</style>
