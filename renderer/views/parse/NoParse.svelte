<script lang="ts">
  import type { Analysis } from '../../../core/grammar/parser.ts';
  import type { TypedSentence } from '../../../main/api/api.ts';
  import TreePair from '../../tree/TreePair.svelte';
  import TreeView from '../../tree/TreeView.svelte';
  import DiagnosisCard from './DiagnosisCard.svelte';
  import { joinFragments } from './fragments.ts';

  interface Props {
    analysis: Analysis;
    gold: string | null;
    sentence?: TypedSentence;
    onretype?: (text: string) => void;
  }

  let { analysis, gold, sentence, onretype }: Props = $props();

  const { tokens, reason, diagnosis, fallback } = $derived(analysis);
  const fragments = $derived(
    diagnosis ? joinFragments(diagnosis.fragments, sentence?.input === 'lattice' ? [] : tokens) : fallback,
  );
  /** The one part of a reason that a diagnosis has no field for. */
  const wrongStart = $derived(reason?.split('; ').find((part) => part.startsWith('the start symbol is')));
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls by keyboard) -->
<section aria-label="Reason" tabindex="0">
  {#if diagnosis && (diagnosis.stuck || diagnosis.unknown.length > 0)}
    <DiagnosisCard {diagnosis} {tokens} {sentence} {onretype} />
    {#if wrongStart}<p class="reason notice warning">{wrongStart}.</p>{/if}
  {:else}
    <p class="reason" role="status">{reason ?? 'The grammar allows no tree for these words.'}</p>
  {/if}
</section>
{#if fragments && gold}
  <TreePair a={fragments} b={gold} titleA="Best fragments" titleB="Gold" />
{:else if fragments}
  <TreeView
    tree={fragments}
    title={diagnosis ? 'Largest fragments' : 'Best fragments, joined'}
    name="fragments"
  />
{:else if gold}
  <TreeView tree={gold} title="Gold" name="gold" />
{/if}

<style>
  section {
    display: grid;
    flex: none;
    gap: var(--space-3);
    max-height: 45%;
    padding: var(--space-3) var(--space-4);
    overflow-y: auto;
    border-bottom: 1px solid var(--border);
    outline-offset: -2px;
  }

  .reason::first-letter {
    text-transform: uppercase;
  }
</style>
