<script lang="ts">
  import type { Decision } from '../../core/choice/discriminant.ts';
  import {
    alternativeWords,
    type Ambiguity,
    roundedShare,
    VERBS,
    wordsOver,
  } from '../../core/choice/wording.ts';
  import type { Span } from '../../core/tree/tree.ts';
  import type { Loader } from '../state/loader.svelte.ts';
  import { ambiguitiesCsv } from './choice-csv.ts';
  import SideHeading from './SideHeading.svelte';

  interface Props {
    from: Loader<{ tokens: readonly string[]; ambiguities: Ambiguity[] }>;
    onanswer: (answers: readonly Decision[]) => void;
    onpoint: (span: Span | undefined) => void;
  }

  const { from, onanswer, onpoint }: Props = $props();
  const { tokens, ambiguities } = $derived(from.value ?? { tokens: [], ambiguities: [] });
</script>

<section aria-label="Where it is ambiguous" aria-busy={from.loading}>
  <SideHeading
    title="Where it is ambiguous"
    name="ambiguities"
    busy={from.loading}
    csv={ambiguities.length > 0 ? () => ambiguitiesCsv(tokens, ambiguities) : undefined}
  />
  {#if from.error}<p class="error" role="alert">{from.error}</p>{/if}
  <ul>
    {#each ambiguities as ambiguity, index (index)}
      <li onpointerenter={() => onpoint(ambiguity)} onpointerleave={() => onpoint(undefined)}>
        <p>
          <span class="words">{wordsOver(tokens, ambiguity)}</span>
          <span class="muted">{VERBS[ambiguity.kind]}</span>
        </p>
        <div class="answers">
          {#each ambiguity.alternatives as alternative, at (at)}
            {@const [lead, value] = alternativeWords(tokens, ambiguity, alternative)}
            <button
              class="button small"
              style:--share={alternative.share}
              title="Choose: {lead} {value}"
              disabled={from.loading}
              onclick={() => onanswer(alternative.decisions)}
            >
              {lead}
              {#if value}<span class={['truncate', alternative.site === undefined ? 'mono' : 'words']}>
                  {value}
                </span>{/if}
              <span class="number muted">{roundedShare(alternative.share)}</span>
            </button>
          {/each}
        </div>
      </li>
    {/each}
  </ul>
</section>

<style>
  section {
    display: flex;
    flex: 1 1 0;
    flex-direction: column;
    min-height: 0;
    border-bottom: 1px solid var(--border);
  }

  ul {
    margin: 0;
    padding: 0;
    overflow-y: auto;
    list-style: none;
  }

  li {
    padding: 2px var(--space-3) var(--space-2);
  }

  .answers {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-1);
    margin-top: 2px;
  }

  .answers .button,
  .answers .button:hover:not(:disabled) {
    gap: var(--space-1);
    max-width: 100%;
    background: linear-gradient(to right, var(--accent-soft) calc(var(--share) * 100%), var(--bg-raised) 0);
    font-weight: 400;
  }

  .answers .button:hover:not(:disabled) {
    border-color: var(--accent);
  }

  .answers .words {
    font-size: 14px;
    font-weight: 600;
  }
</style>
