<script lang="ts">
  import type { Trial } from '../../../core/typed/browse/trials.ts';
  import { daughtersText, trialOutcome } from '../../../core/typed/browse/wording.ts';
  import type { ChartSentence } from '../../../main/api/browsing.ts';
  import CsvButton from '../../components/CsvButton.svelte';
  import Loaded from '../../components/Loaded.svelte';
  import Split from '../../components/Split.svelte';
  import { csvOf, savingCsv } from '../../export/csv.ts';
  import { arrowsPick } from '../../panes/arrows.ts';
  import Coded from '../../panes/Coded.svelte';
  import { api } from '../../state/engine.ts';
  import { loader } from '../../state/loader.svelte.ts';
  import StructurePair from '../../structure/StructurePair.svelte';
  import StructureView from '../../structure/StructureView.svelte';

  const { sentence, edges }: { sentence: ChartSentence; edges: readonly number[] } = $props();

  let filter = $state('');
  let chosen: Trial | undefined = $derived.by(() => void edges);
  const all = loader(() => api.tryAllRules({ ...sentence, edges }));
  const shown = $derived(
    all.value?.filter(({ rule }) => rule.toLowerCase().includes(filter.trim().toLowerCase())) ?? [],
  );
  const current = $derived(chosen && shown.includes(chosen) ? chosen : shown.at(0));
  const one = loader(
    () => current && api.tryRule({ ...sentence, rule: current.rule, edges: current.daughters }),
  );

  function csv(): string {
    const rows = shown.map((trial) => ({
      rule: trial.rule,
      daughters: daughtersText(trial.daughters),
      unifies: String(trial.unifies),
      outcome: trialOutcome(trial),
    }));
    return csvOf(['rule', 'daughters', 'unifies', 'outcome'], rows);
  }
</script>

<Split label="Rules and outcome" initial={38} first={rules} second={current && outcome} />

{#snippet rules()}
  <div class="fill">
    <div class="toolbar">
      <input
        class="field"
        type="search"
        aria-label="Filter rules"
        placeholder="Filter rules"
        bind:value={filter}
      />
      <span class="hint spacer">{shown.filter(({ unifies }) => unifies).length} of {shown.length} unify</span>
      <CsvButton what="trials" save={savingCsv('trials', csv)} />
    </div>
    <Loaded from={all}>
      {#snippet children(trials)}
        {#if shown.length === 0}
          <div class="empty">
            <p>{trials.length > 0 ? 'No rule has such a name.' : `No rule has ${edges.length} daughters.`}</p>
          </div>
        {:else}
          <div class="rows">
            <table aria-label="Rules tried">
              <thead><tr><th>Rule</th><th>Edges</th><th>Outcome</th></tr></thead>
              <tbody {@attach arrowsPick('tr')}>
                {#each shown as trial (trial)}
                  <tr class:current={trial === current} onclick={() => (chosen = trial)}>
                    <td>
                      <button aria-pressed={trial === current} tabindex={trial === current ? 0 : -1}>
                        {trial.rule}
                      </button>
                    </td>
                    <td class="muted">{daughtersText(trial.daughters)}</td>
                    <td class={trial.unifies ? 'unifies' : 'muted'}>{trialOutcome(trial)}</td>
                  </tr>
                {/each}
              </tbody>
            </table>
          </div>
        {/if}
      {/snippet}
    </Loaded>
  </div>
{/snippet}

{#snippet outcome()}
  <div class="fill">
    <Loaded from={one}>
      {#snippet children(trial)}
        {@const { rule, clash, mother, obstacle } = trial}
        <p class={['notice', clash ? 'danger' : obstacle ? 'warning' : 'made']} role="status">
          {#if clash}<Coded text={clash.message} /> ({clash.file}:{clash.line}){:else}{rule}
            {trialOutcome(trial)}{/if}
        </p>
        {#if clash}
          <StructurePair
            a={clash.expected.structure}
            b={clash.found.structure}
            titleA={clash.expected.name}
            titleB={clash.found.name}
            mark={clash.path}
          />
        {:else if mother}
          <StructureView structure={mother.structure} title="The mother" name="mother" />
        {/if}
      {/snippet}
    </Loaded>
  </div>
{/snippet}

<style>
  .toolbar {
    padding-right: var(--space-2);
  }
  .rows {
    flex: 1;
    overflow-y: auto;
    scroll-padding-top: 28px;
  }
  table {
    width: 100%;
    border-collapse: collapse;
    font-size: var(--text-sm);
  }
  th,
  td {
    padding: 3px 0 3px var(--space-4);
    text-align: left;
    vertical-align: top;
    white-space: nowrap;
  }
  th {
    position: sticky;
    top: 0;
    background: var(--bg-subtle);
    color: var(--text-muted);
    font-weight: 500;
  }
  td:last-child {
    width: 100%;
    padding-right: var(--space-3);
    white-space: normal;
    overflow-wrap: anywhere;
  }
  tbody tr {
    cursor: pointer;
  }
  tbody tr:hover {
    background: var(--bg-hover);
  }
  tbody tr.current,
  .made {
    background: var(--accent-soft);
  }
  .unifies,
  .made {
    color: var(--accent);
    font-weight: 500;
  }
  .notice {
    padding-inline: var(--space-4);
    border-radius: 0;
  }
</style>
