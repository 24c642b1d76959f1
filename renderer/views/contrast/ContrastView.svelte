<script lang="ts">
  import Scale from '@lucide/svelte/icons/scale';
  import SidePicker from '../../components/SidePicker.svelte';
  import ViewHeader from '../../components/ViewHeader.svelte';
  import { CREATE, SUBCORPUS } from '../../shell/actions.ts';
  import { navigate } from '../../state/route.svelte.ts';
  import { workspace } from '../../state/workspace.svelte.ts';
  import type { ParametersOf } from '../views.ts';
  import { pairOf } from './contrast-content.ts';
  import ContrastTables from './ContrastTables.svelte';

  const given: ParametersOf<'contrast'> = $props();

  const choices = $derived([
    ...workspace.treebanks,
    ...workspace.grammars.filter(({ weighted }) => weighted),
  ]);
  const [a, b] = $derived(pairOf(choices, given));
</script>

<ViewHeader title="Contrast">
  {#if choices.length > 1}
    <SidePicker {choices} a={a?.id} b={b?.id} onchange={(a, b) => navigate({ view: 'contrast', a, b })} />
  {/if}
</ViewHeader>

{#if a && b}
  {#key `${a.id} ${b.id}`}<ContrastTables {a} {b} category={given.category} rule={given.rule} />{/key}
{:else}
  <div class="empty">
    <Scale size={28} strokeWidth={1.5} />
    {#if choices.length > 1}
      <h2>Choose two sides</h2>
      <p>
        Two corpora, or two grammars with probabilities. You will see the rules that most tell them apart.
      </p>
    {:else}
      <h2>Nothing to contrast yet</h2>
      <p>Import two treebanks, or make a subcorpus of one, to see the rules that most tell them apart.</p>
      {@const { label, action } = workspace.treebanks.length > 0 ? SUBCORPUS : CREATE.corpus}
      <button class="button primary" onclick={action}>{label}</button>
    {/if}
  </div>
{/if}
