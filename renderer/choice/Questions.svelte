<script lang="ts">
  import type { Decision } from '../../core/choice/discriminant.ts';
  import { AMBIGUITY_FIELDS, ambiguityRows } from '../../core/choice/rows.ts';
  import {
    alternativeWords,
    type Ambiguity,
    roundedShare,
    VERBS,
    wordsOver,
  } from '../../core/choice/wording.ts';
  import type { Span } from '../../core/tree/tree.ts';
  import { csvOf } from '../export/csv.ts';
  import type { Loader } from '../state/loader.svelte.ts';
  import SideList from './SideList.svelte';

  interface Props {
    from: Loader<{ tokens: readonly string[]; ambiguities: Ambiguity[] }>;
    onanswer: (answers: readonly Decision[]) => void;
    onpoint: (span: Span | undefined) => void;
  }

  const { from, onanswer, onpoint }: Props = $props();
  const { tokens, ambiguities } = $derived(from.value ?? { tokens: [], ambiguities: [] });
</script>

<SideList
  label="Where it is ambiguous"
  name="ambiguities"
  busy={from.loading}
  error={from.error}
  csv={ambiguities.length > 0 ? () => csvOf(AMBIGUITY_FIELDS, ambiguityRows(tokens, ambiguities)) : undefined}
>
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
            aria-disabled={from.loading}
            onclick={() => from.loading || onanswer(alternative.decisions)}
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
</SideList>

<style>
  li {
    padding: 2px var(--space-2) var(--space-2);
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

  /* A disabled button would drop the keyboard's focus. */
  .answers .button[aria-disabled='true'] {
    opacity: 0.5;
    cursor: default;
  }

  .answers .words {
    font-size: 14px;
    font-weight: 600;
  }
</style>
