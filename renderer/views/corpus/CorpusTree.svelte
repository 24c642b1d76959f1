<script lang="ts">
  import type { Span } from '../../../core/tree/tree.ts';
  import Loaded from '../../components/Loaded.svelte';
  import { api } from '../../state/engine.ts';
  import { loader } from '../../state/loader.svelte.ts';
  import { workspace } from '../../state/workspace.svelte.ts';
  import TreeView from '../../tree/TreeView.svelte';

  const { corpus, sentence, highlight }: { corpus: number; sentence?: number; highlight?: Span } = $props();

  const entry = loader(() => {
    if (sentence === undefined) return undefined;
    const asked = { corpus, id: sentence };
    const marked = highlight;
    return api.corpusTree(asked).then((found) => ({ ...found, id: asked.id, marked }));
  });
</script>

<Loaded from={entry} idle="Select a row to see its tree.">
  {#snippet children({ tree, document, line, id, marked })}
    <TreeView
      {tree}
      highlight={marked}
      title="{document}, line {line}"
      name="{workspace.find(corpus)?.name}-{id}"
    />
  {/snippet}
</Loaded>
