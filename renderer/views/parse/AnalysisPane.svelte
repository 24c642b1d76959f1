<script lang="ts">
  import { untrack } from 'svelte';
  import type { Analysis } from '../../../core/grammar/parser.ts';
  import { treeSettings } from '../../tree/settings.svelte.ts';
  import TreePair from '../../tree/TreePair.svelte';
  import TreeView from '../../tree/TreeView.svelte';
  import { Details, type Reparse } from './details.svelte.ts';
  import Figures from './Figures.svelte';
  import ParseList from './ParseList.svelte';
  import type { Selection } from './ranking.ts';

  interface Props {
    analysis: Analysis;
    /** Null once the grammar has left the workspace. */
    grammar: number | null;
    tagged: boolean;
    gold?: string | null;
    /** Parses the sentence again, for more parses, posteriors or the exact count. */
    reparse?: Reparse;
  }

  let { analysis, grammar, tagged, gold = null, reparse }: Props = $props();

  const current = $derived(analysis);
  const details = $derived(
    new Details(
      current,
      untrack(() => reparse),
    ),
  );

  let picked: { of: Details; selection: Selection } | null = $state.raw(null);
  /** A new sentence starts at its best parse, and stays beside gold if the last one was. */
  const selection: Selection = $derived.by(() => {
    if (picked?.of === details) return picked.selection;
    return { shown: 0, against: picked?.selection.against === 'gold' && gold !== null ? 'gold' : null };
  });

  const { parses, status, reason, fallback } = $derived(details.analysis);
  const { shown, against } = $derived(selection);
  const constituents = $derived(details.constituents);

  $effect(() => {
    const wanted = treeSettings.switches.posteriors ? details : null;
    untrack(() => void wanted?.loadPosteriors());
  });
</script>

<div class="fill">
  {#if parses.length > 0}
    <div class:yielding={against === 'gold'}><Figures {details} /></div>
    {#if details.failure}<p class="error" role="alert">{details.failure}</p>{/if}
    <div class="body">
      <ParseList
        {details}
        {gold}
        {selection}
        onchange={(next) => (picked = { of: details, selection: next })}
      />
      {#if against === null}
        <TreeView
          tree={parses[shown].tree}
          {constituents}
          title="Parse {shown + 1}"
          name="parse-{shown + 1}"
        />
      {:else}
        <TreePair
          a={parses[shown].tree}
          b={against === 'gold' ? gold : parses[against].tree}
          titleA="Parse {shown + 1}"
          titleB={against === 'gold' ? 'Gold' : `Parse ${against + 1}`}
          grammar={grammar ?? undefined}
          {tagged}
          {constituents}
        />
      {/if}
    </div>
  {:else}
    <div class={fallback || gold ? 'notice warning' : 'empty'} role="status">
      <h2>{status === 'limit' ? 'Past the parser’s limit' : 'No parse'}</h2>
      <p class="reason">{reason ?? 'The grammar allows no tree for these words.'}</p>
    </div>
    {#if fallback && gold}
      <TreePair a={fallback} b={gold} titleA="Best fragments" titleB="Gold" />
    {:else if fallback}
      <TreeView tree={fallback} title="Best fragments, joined" name="fragments" />
    {:else if gold}
      <TreeView tree={gold} title="Gold" name="gold" />
    {/if}
  {/if}
</div>

<style>
  /* In a low window the two trees need the height more. */
  @media (height < 800px) {
    .yielding {
      display: none;
    }
  }

  .body {
    display: flex;
    flex: 1;
    min-height: 0;
  }

  .notice,
  .error {
    padding-inline: var(--space-4);
    border-radius: 0;
  }

  .notice h2 {
    font-size: var(--text-md);
  }

  .reason::first-letter {
    text-transform: uppercase;
  }
</style>
