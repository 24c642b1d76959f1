<script lang="ts">
  import ArrowUpRight from '@lucide/svelte/icons/arrow-up-right';
  import { untrack } from 'svelte';
  import type { TestResult } from '../../../core/grammar/test-sentences.ts';
  import type { GrammarItem } from '../../../main/api/items.ts';
  import Loaded from '../../components/Loaded.svelte';
  import Segmented from '../../components/Segmented.svelte';
  import { api } from '../../state/engine.ts';
  import { loader } from '../../state/loader.svelte.ts';
  import { navigate } from '../../state/route.svelte.ts';
  import StructureView from '../../structure/StructureView.svelte';
  import TreeView from '../../tree/TreeView.svelte';
  import { onceSaved } from '../grammar/once-saved.ts';
  import NamingSwitch, { namedTree } from '../parse/NamingSwitch.svelte';
  import NoParse from '../parse/NoParse.svelte';
  import { isReading, structureAt } from '../parse/readings.ts';
  import { isTypedParse } from '../parse/typed-readings.ts';
  import type { Tested } from './checking.svelte.ts';

  const { item, draft, result }: { item: GrammarItem; draft: Tested; result: TestResult } = $props();
  const ONWARD = [
    { view: 'parse', label: 'Parse', hint: 'See every parse of this sentence' },
    { view: 'lab', label: 'Lab', hint: 'Step through the parsing of this sentence' },
  ] as const;
  const DRAWINGS = [
    { value: false, label: 'Tree' },
    { value: true, label: 'Structure' },
  ];

  /** `ε` alone is the empty sentence. */
  const text = $derived(result.sentence.replace(/^[εϵ]$/, ''));

  // Each run of the tests gives new results, so this follows the grammar without parsing at every key.
  const analysis = loader(() => {
    if (result.status === 'limit') return undefined;
    const source = untrack(() => draft.source);
    const grammar = 'text' in source ? source : source.grammar;
    return api.parse({
      grammar,
      text,
      input: 'text',
      options: { best: 1, bestOnly: true, structures: true },
    });
  });

  const reading = $derived(analysis.value?.parses.find(isReading));
  const structure = $derived(reading && structureAt(reading, 0));
  const typed = $derived(analysis.value?.parses.find(isTypedParse));
  let showsStructure = $state(false);

  function open(view: 'parse' | 'lab'): void {
    const next = { view, grammar: item.id, text };
    void onceSaved(item, () => navigate(next));
  }
</script>

<section class="fill" aria-label="Selected sentence">
  <div class="toolbar">
    <span class="words truncate spacer" title={result.sentence}>
      {result.starred ? '* ' : ''}{result.sentence}
    </span>
    {#if structure}
      <Segmented
        label="Show"
        options={DRAWINGS}
        value={showsStructure}
        onchange={(next) => (showsStructure = next)}
      />
    {/if}
    {#each ONWARD as { view, label, hint } (view)}
      <button class="button quiet small" title={hint} onclick={() => open(view)}>
        {label}<ArrowUpRight size={12} />
      </button>
    {/each}
  </div>
  {#if result.starred}
    <p class={['notice', { danger: !result.passed }]}>
      Marked as bad, {result.status === 'parsed'
        ? 'but the grammar allows it'
        : result.passed
          ? 'and it has no parse'
          : 'but it could not be tried'}.
    </p>
  {/if}
  <div class="outcome">
    <Loaded from={analysis} idle={result.reason}>
      {#snippet children(found)}
        {#if structure && showsStructure}
          <StructureView {structure} title="Root" />
        {:else if typed}
          <TreeView tree={namedTree(typed)}>{#snippet switches()}<NamingSwitch />{/snippet}</TreeView>
        {:else if found.parses.length > 0}
          <TreeView tree={found.parses[0].tree} heads={found.parses[0].heads} />
        {:else}
          <NoParse analysis={found} gold={null} />
        {/if}
      {/snippet}
    </Loaded>
  </div>
</section>

<style>
  .toolbar {
    gap: 2px;
    padding: 0 var(--space-1) 0 var(--space-4);
  }
  .notice {
    padding: var(--space-1) var(--space-4);
    border-radius: 0;
  }
  .outcome {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
  }
  /* The pane is low, so the reason comes first and the fragments are scrolled to. */
  .outcome:has(> :global(section)) {
    overflow: auto;
  }
  .outcome > :global(section) {
    flex: none;
    max-height: none;
  }
  .outcome > :global(section + *) {
    min-height: 260px;
  }
  /* Two structures side by side have room for their titles only. */
  .outcome :global(.pair .segmented) {
    display: none;
  }
</style>
