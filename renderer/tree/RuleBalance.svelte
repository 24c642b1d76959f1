<script lang="ts">
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import Download from '@lucide/svelte/icons/download';
  import { BALANCE_FIELDS, balanceRows } from '../../core/choice/rows.ts';
  import type { RuleUse } from '../../core/grammar/parser.ts';
  import { csvOf } from '../choice/choice-csv.ts';
  import Raised from '../components/Raised.svelte';
  import { download } from '../download.ts';
  import { hasBase } from '../items/models.ts';
  import { formatProbability } from '../numbers.ts';
  import { api } from '../state/engine.ts';
  import { messageOf } from '../state/message.ts';
  import { navigate } from '../state/route.svelte.ts';
  import { workspace } from '../state/workspace.svelte.ts';
  import { type ExtraRule, extraRules, logProduct, verdict } from './balance.ts';
  import type { Side } from './differences.ts';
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
  let open = $derived(roomy);
  let failure = $state('');
  const item = $derived(workspace.grammars.find(({ id }) => id === grammar));
  /** A model's own rules are not among those of its base grammar. */
  const listed = $derived(!hasBase(item));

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
  <span class="mono truncate spacer rule">{text}</span>
  {#if times > 1}<span class="badge">{times} times</span>{/if}
  <span class="number"><Raised text={formatProbability(logProb)} /></span>
{/snippet}

{#snippet column(side: Side, title: string, rules: ExtraRule[])}
  <div class="column">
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
      {#if logProb === null}
        <div class="line">
          <span class="mono truncate spacer" title={text}>{text}</span>
          <span class="badge warning">not in the grammar</span>
        </div>
      {:else if !listed}
        <div class="line" title={text}>{@render use(text, times, logProb)}</div>
      {:else}
        <button
          class="line"
          title={item?.training ? `Show where the treebank has ${text}` : 'Show the grammar'}
          onclick={() => navigate({ view: 'grammar', id: grammar, rule })}
        >
          {@render use(text, times, logProb)}
        </button>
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
      onclick={() => (open = !open)}
    >
      <ChevronRight size={14} /><span class="truncate">
        <Raised text={verdict(usesA, usesB, ...shown.titles)} />
      </span>
    </button>
    <button
      class="button quiet small csv"
      aria-label="Export these rules as CSV"
      onclick={() => download('rules-that-decide.csv', csvOf(BALANCE_FIELDS, rows))}
    >
      <Download size={14} />CSV
    </button>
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
    height: 24px;
    padding: 0 6px;
    border-radius: var(--radius-sm);
    font-size: var(--text-sm);
    text-align: left;
    white-space: nowrap;
  }

  button:hover {
    background: var(--bg-active);
  }

  button:hover .rule {
    color: var(--accent);
    text-decoration: underline;
  }
</style>
