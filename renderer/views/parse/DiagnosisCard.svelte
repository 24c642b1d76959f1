<script lang="ts">
  import type { Diagnosis } from '../../../core/grammar/parser.ts';
  import type { TypedSentence } from '../../../main/api/api.ts';
  import { substitute } from './retype.ts';

  interface Props {
    diagnosis: Diagnosis;
    tokens: readonly string[];
    sentence?: TypedSentence;
    onretype?: (text: string) => void;
  }

  let { diagnosis, tokens, sentence, onretype }: Props = $props();

  const MOST_EXPECTED = 10;

  const { unknown, stuck } = $derived(diagnosis);
  const isLattice = $derived(sentence?.input === 'lattice');
  const unknownAt = $derived(new Set(unknown.map(({ position }) => position)));
  /** One substitution mends a word all over a lattice. */
  const listed = $derived(
    isLattice ? [...new Map(unknown.map((each) => [each.word, each])).values()] : unknown,
  );
</script>

{#if !isLattice}
  <p class="sentence words" dir="auto">
    {#each tokens as token, position (position)}
      {#if position === stuck?.position}<span class="stop" role="img" aria-label="Stuck here"></span>{/if}
      {#if unknownAt.has(position)}
        <mark title="Not in the grammar">{token}</mark>
      {:else}
        <span class:muted={stuck && position >= stuck.position}>{token}</span>
      {/if}
    {/each}
    {#if stuck?.position === tokens.length}<span class="stop" role="img" aria-label="Stuck here"></span>{/if}
  </p>
{/if}
<dl>
  {#each listed as each, index (index)}
    <dt class="caption">Unknown</dt>
    <dd>
      <bdi class="words">{each.word}</bdi>
      <span class="muted">is not in the grammar.{each.suggestions.length > 0 ? ' Did you mean' : ''}</span>
      {#each each.suggestions as suggestion (suggestion)}
        {#if sentence && onretype}
          <button
            class="button small"
            title="Parse with this in its place"
            onclick={() => onretype(substitute(sentence, tokens, each, suggestion))}
          >
            <bdi class="words">{suggestion}</bdi>
          </button>
        {:else}<bdi class="words">{suggestion}</bdi>{/if}
      {/each}
    </dd>
  {/each}
  {#if stuck}
    <dt class="caption">Stuck</dt>
    <dd>
      {#if stuck.word === null}
        The input ends too soon{isLattice ? `, at state ${stuck.position}` : ''}.
      {:else}
        <span>
          No analysis goes on at {isLattice ? `state ${stuck.position}` : `word ${stuck.position + 1}`}: “<bdi
            class="words"
          >
            {stuck.word}
          </bdi>”
        </span>
      {/if}
    </dd>
    <dt class="caption">Expected</dt>
    <dd>
      {#each stuck.categories.slice(0, MOST_EXPECTED) as category (category)}<span class="badge accent">
          {category}
        </span>{/each}
      {#if stuck.categories.length > MOST_EXPECTED}
        <span class="muted" title={stuck.categories.slice(MOST_EXPECTED).join(', ')}>
          and {stuck.categories.length - MOST_EXPECTED} more
        </span>
      {/if}
      {#if stuck.words.length > 0}
        <span>
          {#if stuck.categories.length > 0 || stuck.words.length > MOST_EXPECTED}<span class="muted">
              such as
            </span>{/if}
          <bdi class="words">{stuck.words.slice(0, MOST_EXPECTED).join(' · ')}</bdi>
        </span>
      {/if}
      {#if stuck.categories.length + stuck.words.length > 0}
        {#if stuck.couldEnd}<span class="muted">or the end of the sentence</span>{/if}
      {:else}
        {stuck.couldEnd ? 'The end of the sentence.' : 'Nothing: the start symbol derives no sentence.'}
      {/if}
    </dd>
  {/if}
</dl>

<style>
  .sentence {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0 0.3em;
    font-size: 20px;
  }

  mark {
    padding-inline: 3px;
    background: var(--danger-soft);
    color: var(--danger);
    text-decoration: underline wavy 1px;
    text-underline-offset: 4px;
  }

  .stop {
    width: 3px;
    height: 26px;
    margin-inline: 2px;
    border-radius: 2px;
    background: var(--danger);
  }

  dl {
    display: grid;
    grid-template-columns: 64px minmax(0, 1fr);
    align-items: baseline;
    gap: var(--space-1) var(--space-3);
  }

  dd {
    display: flex;
    flex-wrap: wrap;
    align-items: baseline;
    gap: var(--space-1) 6px;
  }

  .button {
    font-weight: 400;
  }
</style>
