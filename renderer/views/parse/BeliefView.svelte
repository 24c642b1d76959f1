<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import type { Constituent } from '../../../core/grammar/parser.ts';
  import { fromBrackets } from '../../../core/tree/brackets.ts';
  import Loaded from '../../components/Loaded.svelte';
  import Split from '../../components/Split.svelte';
  import { api } from '../../state/engine.ts';
  import { loader } from '../../state/loader.svelte.ts';
  import { isLabel, outlineOf, wordsUnder } from '../../tree/outline.ts';
  import TreeView from '../../tree/TreeView.svelte';
  import Dependents from '../grammar/Dependents.svelte';
  import BeliefCard from './BeliefCard.svelte';
  import { believedHeads } from './believed-heads.ts';

  interface Props {
    /** A lexicalized one. */
    grammar: number;
    tree: string;
    constituents?: readonly Constituent[];
    title: string;
    name: string;
    /** Whether the side pane shows before a node is selected. */
    open: boolean;
  }

  let { grammar, tree: given, constituents, title, name, open }: Props = $props();

  const tree = $derived(given);
  const outline = $derived(outlineOf(fromBrackets(tree)));
  const labels = $derived(outline.filter(isLabel));
  let selected = $derived(labels.find(({ children }) => children.length > 1) ?? labels[0]);
  let wanted: boolean | undefined = $state();
  const shown = $derived(wanted ?? open);
  const word = $derived(selected.kind === 'tag' ? wordsUnder(outline, selected).at(0) : undefined);
  const answer = loader(() => {
    const of = tree;
    return api.beliefs({ grammar, tree }).then((beliefs) => ({ of, beliefs }));
  });
  const heads = $derived(
    answer.value?.of === tree ? believedHeads(outline, answer.value.beliefs) : undefined,
  );

  function onselect(id: number): void {
    selected = outline[id];
    wanted = true;
  }
</script>

{#snippet pane()}
  <div class="toolbar">
    <h3 class="truncate spacer">
      {#if word === undefined}Lexicalized rule{:else}Likeliest dependents of “<bdi>{word}</bdi>”{/if}
    </h3>
    <button
      class="button quiet small icon"
      aria-label="Close the pane"
      title="Close. Selecting a phrase or a word opens it again"
      onclick={() => (wanted = false)}
    >
      <X size={14} />
    </button>
  </div>
  {#if word !== undefined}
    <Dependents {grammar} {word} narrow />
  {:else}
    <Loaded from={answer}>
      {#snippet children({ beliefs })}
        {@const belief = beliefs.find(({ node }) => node === labels.indexOf(selected))}
        {#if belief}
          <BeliefCard {belief} />
        {:else}
          <div class="empty"><p>Select a phrase for its rule, or a word for its dependents.</p></div>
        {/if}
      {/snippet}
    </Loaded>
  {/if}
{/snippet}

<div class="fill">
  <Split label="Width of the tree beside its rules" initial={54} sideBySide second={shown ? pane : undefined}>
    {#snippet first()}
      <TreeView
        {tree}
        {heads}
        {constituents}
        title={shown ? title : `${title} · select a phrase for its rule`}
        {name}
        selection={{ id: shown ? selected.id : -1, sharing: [], onselect }}
      />
    {/snippet}
  </Split>
</div>

<style>
  .toolbar {
    padding-inline: var(--space-4) var(--space-2);
  }
</style>
