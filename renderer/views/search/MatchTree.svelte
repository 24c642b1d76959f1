<script lang="ts">
  import type { Item } from '../../../main/api/items.ts';
  import type { ConcordanceLine } from '../../../main/api/search.ts';
  import Loaded from '../../components/Loaded.svelte';
  import { api } from '../../state/engine.ts';
  import { loader } from '../../state/loader.svelte.ts';
  import TreeView from '../../tree/TreeView.svelte';
  import Proposal from './Proposal.svelte';

  interface Props {
    item: Item;
    line: ConcordanceLine | undefined;
    onpattern: (pattern: string) => void;
  }

  const { item, line, onpattern }: Props = $props();

  const shown = loader(() => {
    const asked = line;
    return (
      asked && api.searchedTree({ item: item.id, id: asked.id }).then((found) => ({ ...asked, ...found }))
    );
  });
  let picked: number | undefined = $derived.by(() => void shown.value);
</script>

<Loaded from={shown}>
  {#snippet children({ tree, original, marked, id, document })}
    <TreeView
      {tree}
      {original}
      {marked}
      title="Sentence {id}, {document}"
      name="{item.name}-{id}"
      onnode={(node) => (picked = node)}
    />
    <Proposal {tree} {original} node={picked} {onpattern} ondismiss={() => (picked = undefined)} />
  {/snippet}
</Loaded>
