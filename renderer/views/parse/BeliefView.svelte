<script lang="ts">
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

  interface Props {
    /** A lexicalized one. */
    grammar: number;
    tree: string;
    constituents?: readonly Constituent[];
    title: string;
    name: string;
  }

  const { grammar, tree: given, constituents, title, name }: Props = $props();

  const tree = $derived(given);
  const outline = $derived(outlineOf(fromBrackets(tree)));
  const labels = $derived(outline.filter(isLabel));
  let selected = $derived(labels.find(({ children }) => children.length > 1) ?? labels[0]);
  const word = $derived(selected.kind === 'tag' ? wordsUnder(outline, selected).at(0) : undefined);
  const beliefs = loader(() => api.beliefs({ grammar, tree }));
</script>

<div class="fill">
  <Split label="Width of the tree beside its rules" initial={52} sideBySide>
    {#snippet first()}
      <TreeView
        {tree}
        {constituents}
        {title}
        {name}
        selection={{ id: selected.id, sharing: [], onselect: (id) => (selected = outline[id]) }}
      />
    {/snippet}
    {#snippet second()}
      {#if word !== undefined}
        <div class="toolbar"><h3 class="truncate">Likeliest dependents of “<bdi>{word}</bdi>”</h3></div>
        <Dependents {grammar} {word} />
      {:else}
        <Loaded from={beliefs}>
          {#snippet children(all)}
            {@const belief = all.find(({ node }) => node === labels.indexOf(selected))}
            {#if belief}
              <BeliefCard {belief} />
            {:else}
              <div class="empty"><p>Select a phrase for its rule, or a word for its dependents.</p></div>
            {/if}
          {/snippet}
        </Loaded>
      {/if}
    {/snippet}
  </Split>
</div>

<style>
  .toolbar {
    padding-left: var(--space-4);
  }
</style>
