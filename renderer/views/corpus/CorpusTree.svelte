<script lang="ts">
  import type { Span } from '../../../core/tree/tree.ts';
  import Loaded from '../../components/Loaded.svelte';
  import { api } from '../../state/engine.ts';
  import { loader } from '../../state/loader.svelte.ts';
  import { navigate } from '../../state/route.svelte.ts';
  import { workspace } from '../../state/workspace.svelte.ts';
  import TreeView from '../../tree/TreeView.svelte';
  import Proposal from '../search/Proposal.svelte';

  const { corpus, sentence, highlight }: { corpus: number; sentence?: number; highlight?: Span } = $props();

  const entry = loader(() => {
    if (sentence === undefined) return undefined;
    const asked = { corpus, id: sentence };
    const marked = highlight;
    return api.corpusTree(asked).then((found) => ({ ...found, id: asked.id, marked }));
  });
  let picked: number | undefined = $derived.by(() => void entry.value);
</script>

<Loaded from={entry} idle="Select a row to see its tree.">
  {#snippet children({ tree, original, name, comments, document, line, id, marked })}
    <TreeView
      {tree}
      {original}
      highlight={marked}
      marked={picked === undefined ? [] : [{ node: picked }]}
      onnode={(node) => (picked = node === picked ? undefined : node)}
      title="{name === undefined ? '' : `ID ${name} · `}{document}, line {line}"
      name="{workspace.find(corpus)?.name}-{id}"
    />
    {#if comments}
      <!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls) -->
      <section class="comments muted" aria-label="Comments" tabindex="0">{comments}</section>
    {/if}
    <Proposal
      {tree}
      {original}
      node={picked}
      onpattern={(pattern) => navigate({ view: 'search', in: corpus, pattern })}
      ondismiss={() => (picked = undefined)}
    />
  {/snippet}
</Loaded>

<style>
  .comments {
    flex: none;
    max-height: 72px;
    padding: var(--space-1) var(--space-4);
    overflow-y: auto;
    border-top: 1px solid var(--border);
    outline-offset: -2px;
    font-size: var(--text-sm);
    white-space: pre-wrap;
    user-select: text;
  }
</style>
