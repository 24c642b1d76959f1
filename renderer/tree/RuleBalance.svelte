<script lang="ts" module>
  /** Once the rules are folded or unfolded, they stay so from one comparison to the next. */
  let wantedOpen: boolean | undefined = $state();
</script>

<script lang="ts">
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import { BALANCE_FIELDS, balanceRows } from '../../core/choice/rows.ts';
  import type { RuleUse } from '../../core/grammar/parser.ts';
  import CsvButton from '../components/CsvButton.svelte';
  import Raised from '../components/Raised.svelte';
  import { csvOf, savingCsv } from '../export/csv.ts';
  import { formatProbability } from '../numbers.ts';
  import { arrowsWalk } from '../panes/arrows.ts';
  import { api } from '../state/engine.ts';
  import { messageOf } from '../state/message.ts';
  import { navigate } from '../state/route.svelte.ts';
  import { workspace } from '../state/workspace.svelte.ts';
  import { type ExtraRule, extraRules, logProduct, verdict } from './balance.ts';
  import type { Side } from './differences.ts';
  import { examplesOf } from './rule-examples.ts';
  import SideMark from './SideMark.svelte';

  interface Props {
    a: string;
    b: string;
    titleA: string;
    titleB: string;
    grammar: number;
    tagged: boolean;
    /** Whether the rules show without a click. */
    roomy: boolean;
  }

  let { a, b, titleA, titleB, grammar, tagged, roomy }: Props = $props();

  /** The last answer stays, with its own titles, until the next arrives. */
  let shown: { uses: RuleUse[][]; titles: [string, string] } | null = $state.raw(null);
  const open = $derived(wantedOpen ?? roomy);
  let failure = $state('');
  const item = $derived(workspace.grammars.find(({ id }) => id === grammar));

  $effect(() => {
    let wanted = true;
    const titles: [string, string] = [titleA, titleB];
    api.explain({ grammar, trees: [a, b], tagged }).then(
      (uses) => {
        if (wanted) [shown, failure] = [{ uses, titles }, ''];
      },
      (error: unknown) => {
        if (wanted) [shown, failure] = [null, messageOf(error)];
      },
    );
    return () => {
      wanted = false;
    };
  });
</script>

{#snippet use(text: string, times: number, logProb: number)}
  <span class="mono spacer rule">{text}</span>
  {#if times > 1}<span class="badge">{times} times</span>{/if}
  <span class="number"><Raised text={formatProbability(logProb)} /></span>
{/snippet}

{#snippet column(side: Side, title: string, rules: ExtraRule[])}
  <div class="column" {@attach arrowsWalk('button')}>
    <div class="line heading">
      <SideMark {side} />
      <span class="caption truncate spacer">Only in {title}</span>
      {#if rules.length > 0}
        <span class="caption number" title="The product of these rules' probabilities">
          product <Raised text={formatProbability(logProduct(rules))} />
        </span>
      {/if}
    </div>
    {#each rules as { rule, times, logProb }, index (index)}
      {@const text = `${rule.lhs} → ${rule.rhs.join(' ')}`}
      {@const examples = item && examplesOf(item, rule)}
      {#if logProb === null}
        <div class="line">
          <span class="mono truncate spacer" title={text}>{text}</span>
          <span class="badge warning">not in the grammar</span>
        </div>
      {:else if examples}
        <button class="line" title={`${text}\n${examples.hint}`} onclick={() => navigate(examples.route)}>
          {@render use(text, times, logProb)}
        </button>
      {:else}
        <div class="line" title={text}>{@render use(text, times, logProb)}</div>
      {/if}
    {:else}
      <p class="line muted">No rule of its own</p>
    {/each}
  </div>
{/snippet}

<!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, and may hold no button) -->
<section aria-label="Rules that decide" tabindex="0" class:open>
  {#if failure}
    <p class="error" role="alert">{failure}</p>
  {:else if shown}
    {@const [usesA, usesB] = shown.uses}
    {@const rows = balanceRows(shown.uses, shown.titles)}
    <button
      class="line verdict"
      aria-expanded={open}
      title="The rules that decide"
      onclick={() => (wantedOpen = !open)}
    >
      <ChevronRight size={14} /><span class="truncate">
        <Raised text={verdict(usesA, usesB, ...shown.titles)} />
      </span>
    </button>
    <div class="csv">
      <CsvButton
        what="these rules"
        save={savingCsv('rules-that-decide', () => csvOf(BALANCE_FIELDS, rows))}
      />
    </div>
    {#if open}
      {@render column('a', shown.titles[0], extraRules(usesA, usesB))}
      {@render column('b', shown.titles[1], extraRules(usesB, usesA))}
    {/if}
  {/if}
</section>

<style>
  section {
    display: grid;
    flex: none;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    align-content: start;
    gap: var(--space-1) var(--space-3);
    min-height: 33px;
    padding: var(--space-1) 6px;
    overflow-y: auto;
    border-top: 1px solid var(--border);
    outline-offset: -2px;
    background: var(--bg-subtle);
  }

  section.open {
    height: clamp(130px, 30%, 200px);
  }

  .open .verdict :global(svg) {
    rotate: 90deg;
  }

  .verdict,
  .error {
    grid-column: 1 / -1;
  }

  .csv {
    grid-area: 1 / 2;
    justify-self: end;
  }

  .line.verdict {
    grid-row: 1;
    width: calc(100% - 64px);
    font-size: var(--text-md);
    font-weight: 600;
  }

  .line {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    width: 100%;
    min-height: 24px;
    padding: 3px 6px;
    border-radius: var(--radius-sm);
    font-size: var(--text-sm);
    text-align: left;
    white-space: nowrap;
  }

  .rule {
    white-space: normal;
    overflow-wrap: anywhere;
  }

  button:hover {
    background: var(--bg-active);
  }

  button:hover .rule {
    color: var(--accent);
    text-decoration: underline;
  }
</style>
