<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import X from '@lucide/svelte/icons/x';
  import { type Candidate, type Decision, type Discriminant, keyOf } from '../../core/choice/discriminant.ts';
  import { DISCRIMINANT_FIELDS, discriminantRows } from '../../core/choice/rows.ts';
  import { roundedShare, wordsOver } from '../../core/choice/wording.ts';
  import { csvOf } from '../export/csv.ts';
  import { formatCount } from '../numbers.ts';
  import { arrowsPick } from '../panes/arrows.ts';
  import Stretch from '../panes/Stretch.svelte';
  import SideList from './SideList.svelte';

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
</script>

<SideList
  {@attach arrowsPick('.row')}
  label="Discriminants"
  title="Discriminants, most telling first"
  name="discriminants"
  {busy}
  {error}
  csv={candidates.length > 0
    ? () => csvOf(DISCRIMINANT_FIELDS, discriminantRows(tokens, candidates))
    : undefined}
>
  {#each candidates as candidate, at (at)}
    {@const words = wordsOver(tokens, candidate)}
    {@const { name, share, count, start, end } = candidate}
    <li class:current={at === current}>
      <button
        class="row"
        tabindex={at === Math.max(0, current) ? 0 : -1}
        title="{name} over “{words}”{count ? `, in ${formatCount(count)} of the parses` : ''}"
        onclick={() => onpick(candidate)}
      >
        <span class={['mono truncate name', candidate.kind]}>{name}</span>
        <span class="over"><Stretch words={tokens.slice(start, end)} /></span>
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
</SideList>

<style>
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

  .over {
    display: flex;
    flex: 1;
    min-width: 0;
    font-size: 14px;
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
