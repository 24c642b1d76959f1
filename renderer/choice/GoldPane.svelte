<script lang="ts">
  import { standingText } from '../../core/choice/gold-standing.ts';
  import Loaded from '../components/Loaded.svelte';
  import Raised from '../components/Raised.svelte';
  import { formatPercent, formatProbability } from '../numbers.ts';
  import { api } from '../state/engine.ts';
  import { loader } from '../state/loader.svelte.ts';
  import TreePair from '../tree/TreePair.svelte';
  import { inTurn } from './in-turn.ts';

  interface Props {
    stored: { run: number; id: number };
    /** With it, the rules that tip the balance are listed. */
    grammar: number | undefined;
    tagged: boolean;
  }

  const { stored, grammar, tagged }: Props = $props();

  const turn = inTurn();
  const standing = loader(() => {
    const { run, id } = stored;
    return turn(() => api.goldStanding({ run, id }));
  });
</script>

<div class="fill" aria-busy={standing.loading}>
  <Loaded from={standing}>
    {#snippet children(found)}
      {@const { gold, best, logProb, share, missing } = found}
      <div class="standing" role="status">
        <strong>{standingText(found)}</strong>
        {#if logProb !== null}
          <span class="muted">
            Its probability is <Raised text={formatProbability(logProb)} />{share === null
              ? '.'
              : `, which is ${formatPercent(share)} of the sentence’s.`}
          </span>
        {/if}
        {#each missing as { lhs, rhs }, index (index)}
          <code class="badge warning">{lhs} → {rhs.join(' ')}</code>
        {/each}
      </div>
      <TreePair
        a={best?.tree ?? null}
        b={gold}
        headsA={best?.heads}
        titleA="Parse 1"
        titleB="Gold"
        {grammar}
        {tagged}
      />
    {/snippet}
  </Loaded>
</div>

<style>
  [aria-busy='true'] {
    opacity: 0.5;
    transition: opacity 100ms 200ms;
  }

  .standing {
    display: flex;
    flex: none;
    flex-wrap: wrap;
    align-items: center;
    gap: var(--space-1) var(--space-2);
    padding: 6px var(--space-4);
    border-bottom: 1px solid var(--border);
    background: var(--bg-subtle);
  }

  strong {
    font-weight: 600;
  }
</style>
