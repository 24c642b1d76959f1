<script lang="ts">
  import type { Analysis, RuleClash } from '../../../core/grammar/parser.ts';
  import type { TypedSentence } from '../../../main/api/api.ts';
  import StructurePair from '../../structure/StructurePair.svelte';
  import TreePair from '../../tree/TreePair.svelte';
  import TreeView from '../../tree/TreeView.svelte';
  import ClashList from './ClashList.svelte';
  import DiagnosisCard from './DiagnosisCard.svelte';
  import { joinFragments } from './fragments.ts';

  interface Props {
    analysis: Analysis;
    gold: string | null;
    sentence?: TypedSentence;
    onretype?: (text: string) => void;
  }

  let { analysis, gold, sentence, onretype }: Props = $props();

  const { tokens, status, reason, diagnosis, fallback } = $derived(analysis);
  /** A run scores the flat tree that stands in at a limit. Of a typed sentence it tells nothing. */
  const gaveUp = $derived(status === 'limit' && sentence !== undefined);
  const fragments = $derived(
    diagnosis ? joinFragments(diagnosis.fragments, sentence?.input === 'lattice' ? [] : tokens) : fallback,
  );
  /** The one part of a reason that a diagnosis has no field for. */
  const wrongStart = $derived(reason?.split('; ').find((part) => part.startsWith('the start symbol is')));
  const clashes = $derived(diagnosis?.clashes ?? []);
  /** With no fragments to show, the first clash starts open in the Parse view. A typed grammar's always does. */
  let picked: RuleClash | undefined = $derived(
    clashes.find(({ file }) => file !== undefined || (sentence !== undefined && !fragments)),
  );
  const clash = $derived(
    clashes.find((each) => each === picked && (each.expected.structure ?? each.found.structure)),
  );
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls by keyboard) -->
<section aria-label="Reason" tabindex="0">
  {#if clashes.length > 0}
    <ClashList {clashes} shown={clash} onpick={(next) => (picked = next)} />
  {/if}
  {#if diagnosis && (diagnosis.stuck || diagnosis.unknown.length > 0)}
    <DiagnosisCard {diagnosis} {tokens} {sentence} {onretype} />
    {#if wrongStart}<p class="reason notice warning">{wrongStart}.</p>{/if}
  {:else if clashes.length === 0}
    <p class="reason" role="status">{reason ?? 'The grammar allows no tree for these words.'}</p>
    {#if gaveUp}<p class="muted">
        The parser stopped, so the sentence may still have a parse. Try it in shorter pieces.
      </p>{/if}
  {/if}
</section>
{#if clash}
  {@const { expected, found, path } = clash}
  <StructurePair
    a={expected.structure}
    b={found.structure}
    titleA={found.structure ? `Expected of ${found.name}` : `Missing in ${found.name}`}
    titleB="Found in {found.name}"
    mark={path}
  />
{:else if fragments && gold}
  <TreePair a={fragments} b={gold} titleA="Best fragments" titleB="Gold" />
{:else if fragments && !gaveUp}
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
