<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import X from '@lucide/svelte/icons/x';
  import { type Candidate, type Decision, type Discriminant, keyOf } from '../../core/choice/discriminant.ts';
  import { roundedShare, wordsOver } from '../../core/choice/wording.ts';
  import { formatCount } from '../numbers.ts';
  import { discriminantsCsv } from './choice-csv.ts';
  import SideHeading from './SideHeading.svelte';

  interface Props {
    tokens: readonly string[];
    candidates: readonly Candidate[];
    busy: boolean;
    error: string | null;
    target: Discriminant | undefined;
    onpick: (candidate: Candidate) => void;
    onanswer: (answers: readonly Decision[]) => void;
  }

  const { tokens, candidates, busy, error, target, onpick, onanswer }: Props = $props();

  const current = $derived(target ? candidates.findIndex((each) => keyOf(each) === keyOf(target)) : -1);
  const rows: HTMLElement[] = $state([]);

  function onkeydown(event: KeyboardEvent, at: number): void {
    const step = { ArrowUp: -1, ArrowDown: 1 }[event.key];
    if (step === undefined) return;
    event.preventDefault();
    const next = Math.max(0, Math.min(candidates.length - 1, at + step));
    onpick(candidates[next]);
    rows[next].focus();
  }
</script>

<section aria-label="Discriminants" aria-busy={busy}>
  <SideHeading
    title="Discriminants, most telling first"
    name="discriminants"
    {busy}
    csv={candidates.length > 0 ? () => discriminantsCsv(tokens, candidates) : undefined}
  />
  {#if error}<p class="error" role="alert">{error}</p>{/if}
  <ul>
    {#each candidates as candidate, at (at)}
      {@const words = wordsOver(tokens, candidate)}
      {@const { name, share, count, start, end } = candidate}
      <li class:current={at === current}>
        <button
          bind:this={rows[at]}
          class="row"
          tabindex={at === Math.max(0, current) ? 0 : -1}
          title="{name} over “{words}”{count ? `, in ${formatCount(count)} of the parses` : ''}"
          onclick={() => onpick(candidate)}
          onkeydown={(event) => onkeydown(event, at)}
        >
          <span class={['mono truncate name', candidate.kind]}>{name}</span>
          <!-- Neighbours often differ only in where they end, so the last word is never cut. -->
          <span class="words stretch">
            <span class="truncate">{tokens.slice(start, end - 1).join(' ')}</span>
            <span class="last">{tokens[end - 1]}</span>
          </span>
          <span class="share number muted">
            {roundedShare(share)}<span class="bar" style:--share={share}></span>
          </span>
        </button>
        {#each [true, false] as accept (accept)}
          <button
            class={['button quiet small icon', accept ? 'yes' : 'no']}
            tabindex="-1"
            aria-label="{accept ? 'Accept' : 'Reject'} {name} over {words}"
            title={accept ? 'Accept (Y)' : 'Reject (N)'}
            disabled={busy}
            onclick={() => onanswer([{ ...candidate, accept }])}
          >
            {#if accept}<Check size={14} />{:else}<X size={14} />{/if}
          </button>
        {/each}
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
  }

  ul {
    margin: 0;
    padding: 0 var(--space-1) var(--space-1);
    overflow-y: auto;
    list-style: none;
  }

  li,
  .row {
    display: flex;
    align-items: center;
    border-radius: var(--radius);
  }

  li:hover {
    background: var(--bg-hover);
  }

  li.current {
    background: var(--accent-soft);
  }

  .row {
    flex: 1;
    gap: var(--space-2);
    min-width: 0;
    height: 28px;
    padding: 0 var(--space-2);
    outline-offset: -2px;
    text-align: left;
  }

  .name {
    flex: none;
    min-width: 4ch;
    max-width: 58%;
  }

  .constituent {
    font-weight: 600;
  }

  .stretch {
    display: flex;
    flex: 1;
    min-width: 0;
    overflow: hidden;
    font-size: 14px;
  }

  .last {
    flex: none;
  }

  .truncate:not(:empty) + .last {
    margin-left: 0.25em;
  }

  .share {
    flex: none;
    width: 32px;
    font-size: var(--text-xs);
    text-align: right;
  }

  .bar {
    height: 3px;
  }

  li .yes:hover:not(:disabled) {
    color: var(--accent);
  }

  li .no:hover:not(:disabled) {
    color: var(--danger);
  }
</style>
