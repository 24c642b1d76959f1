<script lang="ts">
  import Columns from '@lucide/svelte/icons/columns-2';
  import SidePicker from '../../components/SidePicker.svelte';
  import ViewHeader from '../../components/ViewHeader.svelte';
  import { CREATE } from '../../shell/actions.ts';
  import { navigate } from '../../state/route.svelte.ts';
  import { workspace } from '../../state/workspace.svelte.ts';
  import type { ParametersOf } from '../views.ts';
  import Comparison from './Comparison.svelte';
  import { defaultPair } from './pairs.ts';

  const given: ParametersOf<'compare'> = $props();

  const choices = $derived([...workspace.runs, ...workspace.treebanks]);
  const pair = $derived(
    given.a === undefined && given.b === undefined ? defaultPair(workspace.items) : given,
  );
  const a = $derived(choices.find(({ id }) => id === pair?.a));
  const b = $derived(choices.find(({ id }) => id === pair?.b));

  function choose(first: number | undefined, second: number | undefined): void {
    navigate({ view: 'compare', a: first, b: second, by: given.by });
  }
</script>

<ViewHeader title="Compare">
  {#if choices.length > 1}
    <SidePicker {choices} a={a?.id} b={b?.id} onchange={choose} />
  {/if}
</ViewHeader>

{#if a && b}
  {#key `${a.id} ${b.id}`}<Comparison {a} {b} by={given.by} row={given.row} sentence={given.sentence} />{/key}
{:else}
  <div class="empty">
    <Columns size={28} strokeWidth={1.5} />
    {#if workspace.runs.length === 0 && choices.length < 2}
      <h2>Nothing to compare yet</h2>
      <p>
        Parse a corpus to compare the result with its gold trees, or parse it with two grammars to see where
        they disagree.
      </p>
      <button class="button primary" onclick={CREATE.run.action}>{CREATE.run.label}</button>
    {:else}
      <h2>Choose two sides</h2>
      <p>
        Two runs on the same corpus, a run and that corpus for its gold trees, or two treebanks of the same
        text.
      </p>
    {/if}
  </div>
{/if}
