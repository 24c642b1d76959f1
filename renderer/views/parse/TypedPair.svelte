<script lang="ts">
  import { compareMrs } from '../../../core/mrs/differences.ts';
  import { readMrs } from '../../../core/mrs/read.ts';
  import CsvButton from '../../components/CsvButton.svelte';
  import Segmented from '../../components/Segmented.svelte';
  import { csvOf, savingCsv } from '../../export/csv.ts';
  import MrsPair from '../../mrs/MrsPair.svelte';
  import TreePair from '../../tree/TreePair.svelte';
  import { counted } from '../../wording.ts';
  import NamingSwitch, { namedTree } from './NamingSwitch.svelte';
  import type { TypedParse } from './typed-readings.ts';

  let { a, b, titleA, titleB }: { a: TypedParse; b: TypedParse; titleA: string; titleB: string } = $props();

  const PARTS = [
    { value: 'mrs', label: 'MRSs' },
    { value: 'trees', label: 'Trees' },
  ] as const;

  const [own, other] = $derived([a, b].map(({ mrs }) => (mrs === undefined ? undefined : readMrs(mrs))));
  const comparison = $derived(own && other && compareMrs(own, other));
  const count = $derived(comparison?.differences.length ?? 0);
  let chosen = $state<(typeof PARTS)[number]['value']>();
  const part = $derived(chosen ?? (count === 0 && a.derivation !== b.derivation ? 'trees' : 'mrs'));
  const summary = $derived(
    count === 0
      ? 'The MRSs are the same, up to the names of their variables.'
      : `The MRSs have ${counted(count, 'difference')}. The second has the first’s variable names.`,
  );
</script>

{#snippet switches()}<NamingSwitch />{/snippet}

<div class="fill">
  {#if comparison}
    <div class="toolbar">
      <Segmented label="Compare" options={PARTS} value={part} onchange={(next) => (chosen = next)} />
      <span class="hint truncate spacer" title={summary}>{summary}</span>
      {#if count > 0 && part === 'mrs'}<CsvButton
          what="differences"
          save={savingCsv('mrs-differences', () =>
            csvOf(['kind', 'subject', 'a', 'b'], comparison.differences),
          )}
        />{/if}
    </div>
  {/if}
  {#if own && comparison && part === 'mrs'}
    <MrsPair a={own} {comparison} {titleA} {titleB} />
  {:else}
    <TreePair a={namedTree(a)} b={namedTree(b)} {titleA} {titleB} {switches} />
  {/if}
</div>
