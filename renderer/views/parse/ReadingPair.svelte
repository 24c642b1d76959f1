<script lang="ts">
  import type { Constituent } from '../../../core/grammar/parser.ts';
  import { fromBrackets } from '../../../core/tree/brackets.ts';
  import Segmented from '../../components/Segmented.svelte';
  import { pathText } from '../../structure/rows.ts';
  import StructurePair from '../../structure/StructurePair.svelte';
  import { isLabel, outlineOf } from '../../tree/outline.ts';
  import TreePair from '../../tree/TreePair.svelte';
  import { contrast, nodeTitle, type Reading, structureAt } from './readings.ts';

  interface Props {
    a: Reading;
    b: Reading;
    titleA: string;
    titleB: string;
    constituents?: readonly Constituent[];
  }

  let { a, b, titleA, titleB, constituents }: Props = $props();

  const PARTS = [
    { value: 'structures', label: 'Structures' },
    { value: 'trees', label: 'Trees' },
  ] as const;

  const { index, differences } = $derived(contrast(a, b));
  let chosen = $state<(typeof PARTS)[number]['value']>();
  const part = $derived(chosen ?? (differences.length === 0 && a.tree !== b.tree ? 'trees' : 'structures'));
  const summary = $derived.by(() => {
    if (differences.length === 0) return 'The structures are the same.';
    const outline = outlineOf(fromBrackets(a.tree));
    const paths = [...new Set(differences.map(({ path }) => pathText(path) || 'the root'))].join(', ');
    const whose =
      index > 0 ? `Those of ${nodeTitle(outline, outline.filter(isLabel)[index])}` : 'The structures';
    return `${a.tree === b.tree ? 'One tree. ' : ''}${whose} differ at ${paths}.`;
  });
</script>

<div class="fill">
  <div class="toolbar">
    <Segmented label="Compare" options={PARTS} value={part} onchange={(next) => (chosen = next)} />
    <span class="hint truncate" title={summary}>{summary}</span>
  </div>
  {#if part === 'trees'}
    <TreePair a={a.tree} b={b.tree} {titleA} {titleB} {constituents} />
  {:else}
    <StructurePair a={structureAt(a, index)} b={structureAt(b, index)} {titleA} {titleB} />
  {/if}
</div>
