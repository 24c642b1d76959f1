<script lang="ts">
  import ArrowUpRight from '@lucide/svelte/icons/arrow-up-right';
  import { onDestroy, untrack } from 'svelte';
  import type { TestResult } from '../../../core/grammar/test-sentences.ts';
  import type { GrammarItem } from '../../../main/api/items.ts';
  import Loaded from '../../components/Loaded.svelte';
  import type { Draft } from '../../editor/draft.svelte.ts';
  import { api } from '../../state/engine.ts';
  import { loader } from '../../state/loader.svelte.ts';
  import { navigate } from '../../state/route.svelte.ts';
  import TreeView from '../../tree/TreeView.svelte';
  import { onceSaved } from '../grammar/once-saved.ts';
  import { UnsavedParser } from './unsaved-parser.ts';

  const { item, draft, result }: { item: GrammarItem; draft: Draft; result: TestResult } = $props();
  const ONWARD = [
    { view: 'parse', label: 'Parse', hint: 'See every parse of this sentence' },
    { view: 'lab', label: 'Lab', hint: 'Step through the parsing of this sentence' },
  ] as const;

  const unsavedParser = new UnsavedParser();
  onDestroy(() => unsavedParser.stop());

  // Each run of the tests gives new results, so this follows the grammar without parsing at every key.
  const analysis = loader(() => {
    if (result.status !== 'parsed') return undefined;
    const source = untrack(() => draft.source);
    return 'text' in source
      ? unsavedParser.parse(source.text, result.sentence)
      : api.parse({ ...source, text: result.sentence, input: 'text', options: { best: 1, bestOnly: true } });
  });

  function open(view: 'parse' | 'lab'): void {
    const next = { view, grammar: item.id, text: result.sentence };
    void onceSaved(item, () => navigate(next));
  }
</script>

<section class="fill" aria-label="Selected sentence">
  <div class="toolbar">
    <span class="words truncate spacer" title={result.sentence}>
      {result.starred ? '* ' : ''}{result.sentence}
    </span>
    {#each ONWARD as { view, label, hint } (view)}
      <button class="button small" title={hint} onclick={() => open(view)}>
        {label}<ArrowUpRight size={12} />
      </button>
    {/each}
  </div>
  {#if result.status === 'parsed'}
    {#if result.starred}<p class="notice danger">Marked as bad, but the grammar allows it.</p>{/if}
    <div class="tree">
      <Loaded from={analysis}>
        {#snippet children({ parses })}{#if parses.length > 0}<TreeView
              tree={parses[0].tree}
            />{/if}{/snippet}
      </Loaded>
    </div>
  {:else}
    <div class="empty">
      <h3>
        {result.status === 'limit' ? 'Over a limit' : result.passed ? 'No parse, as intended' : 'No parse'}
      </h3>
      <p class="reason">{result.reason}</p>
    </div>
  {/if}
</section>

<style>
  .toolbar {
    padding-left: var(--space-4);
  }
  .notice {
    padding: var(--space-1) var(--space-4);
    border-radius: 0;
  }
  .tree,
  .empty {
    flex: 1;
    min-height: 0;
  }
  .empty {
    justify-content: safe center;
    overflow: auto;
  }
  .reason::first-letter {
    text-transform: uppercase;
  }
</style>
