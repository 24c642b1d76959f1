<script lang="ts">
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import type { Job, RunItem } from '../../../main/api/items.ts';
  import type { Outcome, Verdict } from '../../../main/api/treebanking.ts';
  import ItemLink from '../../components/ItemLink.svelte';
  import Loaded from '../../components/Loaded.svelte';
  import Menu from '../../components/Menu.svelte';
  import Segmented from '../../components/Segmented.svelte';
  import Split from '../../components/Split.svelte';
  import ViewHeader from '../../components/ViewHeader.svelte';
  import { dialog } from '../../state/dialog.svelte.ts';
  import { api } from '../../state/engine.ts';
  import { jobs } from '../../state/jobs.svelte.ts';
  import { loader } from '../../state/loader.svelte.ts';
  import { navigate } from '../../state/route.svelte.ts';
  import { workspace } from '../../state/workspace.svelte.ts';
  import DataTable from '../../table/DataTable.svelte';
  import { recall, remember } from '../../table/memory.ts';
  import { counted, decimal } from '../../wording.ts';
  import { filterOptions, OUTCOME_NAMES, QUEUE_COLUMNS, REPLAY_COLUMNS, VERDICT_NAMES } from './columns.ts';
  import Judging from './Judging.svelte';
  import RankingPane from './RankingPane.svelte';
  import ReplayDialog from './ReplayDialog.svelte';
  import SaveDialog from './SaveDialog.svelte';

  const { item, sentence, tab }: { item: RunItem; sentence?: number; tab?: string } = $props();
  const TABS = [
    { value: undefined, label: 'Queue' },
    { value: 'replay', label: 'Replay' },
    { value: 'ranking', label: 'Ranking' },
  ];

  const run = $derived(item.id);
  /** Rises whenever verdicts change, so that the tables are read again. */
  let changes = $state(0);
  let nextPlace: number | undefined = $state();
  let verdict: Verdict | 'open' | undefined = $state();
  let outcome: Outcome | undefined = $state();

  const annotation = loader(() => {
    void [changes, workspace.items];
    return api.annotation({ run });
  });
  const grammar = $derived(workspace.grammars.find(({ id }) => id === annotation.value?.grammar));
  const counts = $derived(annotation.value?.verdicts);
  const done = $derived(item.sentences - (counts?.open ?? item.sentences));
  const chosen = $derived(done - (counts?.rejected ?? 0));

  function go(change: { sentence?: number; tab?: string }, replace = true): void {
    navigate({ view: 'annotate', run, sentence, tab, ...change }, { replace });
  }

  /** To the next open sentence. In a replay it is the next row, which a verdict moves up to this one's place. */
  async function advance(skipped: boolean): Promise<void> {
    const { next } = await api.annotation({ run, after: sentence });
    if (tab === 'replay') {
      const left = recall('replay', { run, outcome });
      if (left && skipped) remember('replay', { run, outcome }, { ...left, cursor: left.cursor + 1 });
      go({ sentence: undefined });
    } else if (next) {
      nextPlace = next.place;
      go({ sentence: next.id }, false);
    }
    changes++;
  }

  async function follow(job: Job): Promise<void> {
    await jobs.ending(job);
    changes++;
  }

  function replay(): void {
    const onstart = (job: Job): void => {
      go({ tab: 'replay', sentence: undefined }, tab === 'replay');
      void follow(job);
    };
    dialog.open(ReplayDialog, { run, current: grammar?.id, onstart });
  }

  const more = $derived([
    {
      label: 'Answer the open sentences from their gold trees',
      disabled: !grammar || done === item.sentences,
      action: () => void jobs.attempt('Answer', async () => follow(await api.startAnswering({ run }))),
    },
  ]);
</script>

<ViewHeader title="Annotate {item.name}">
  {#snippet detail()}
    <ItemLink id={run} name={item.name} /> under
    <ItemLink id={grammar?.id ?? null} name={grammar?.name ?? item.grammarName} />
  {/snippet}
  <div class="progress">
    <span class="hint number" role="status">
      {#if counts}{decimal(done)} of {counted(item.sentences, 'sentence')} done{/if}
    </span>
    <span class="bar" style:--share={done / Math.max(1, item.sentences)}></span>
  </div>
  <Segmented
    label="Show"
    options={TABS}
    value={tab}
    onchange={(tab) => go({ tab, sentence: undefined }, false)}
  />
  <button class="button" disabled={done === 0} onclick={replay}>Replay…</button>
  <button class="button" disabled={chosen === 0} onclick={() => dialog.open(SaveDialog, { item, chosen })}>
    Save as corpus…
  </button>
  {#if item.hasGold}<Menu label="More" items={more} class="button quiet icon">
      <Ellipsis size={16} />
    </Menu>{/if}
</ViewHeader>

{#snippet judging()}
  {#if !grammar}
    <div class="empty">
      {#if item.options.imported}
        <h2>This run is another parser’s output</h2>
        <p>
          Choosing a tree needs the grammar’s forest, and an imported run has only one tree a sentence. Parse
          the corpus with a grammar here, and annotate that run.
        </p>
      {:else}
        <h2>The grammar is not in the workspace</h2>
        <p>
          Every verdict is kept. To go on, import the grammar as “{item.grammarName}”, or replay the verdicts
          under another.
        </p>
      {/if}
    </div>
  {:else if sentence !== undefined}
    <Judging {run} id={sentence} grammar={grammar.id} {changes} {advance} oncleared={() => changes++} />
  {/if}
{/snippet}

<Loaded from={annotation}>
  {#snippet children({ verdicts, outcomes, next })}
    {#if tab === 'ranking'}
      <RankingPane {run} {grammar} {chosen} />
    {:else if tab === 'replay' && !Object.values(outcomes).some(Boolean)}
      <div class="empty">
        <h2>No replay to show</h2>
        <p>After the grammar changes, replay your decisions to see which sentences need another look.</p>
        <button class="button primary" disabled={done === 0} onclick={replay}>Replay…</button>
      </div>
    {:else}
      <Split label="Queue and parses" initial={32} room={560} second={judging}>
        {#snippet first()}
          {#if tab === 'replay'}
            {#key changes}
              <DataTable
                table="replay"
                of={{ run, outcome }}
                columns={REPLAY_COLUMNS}
                noun="verdict"
                empty="No verdict has this outcome."
                selection={sentence}
                keyOf={(row) => row.id}
                onselect={(row) => go({ sentence: row?.id })}
              >
                {#snippet filters()}
                  {@const options = filterOptions(OUTCOME_NAMES, outcomes, outcome)}
                  <Segmented label="Outcome" {options} value={outcome} onchange={(to) => (outcome = to)} />
                {/snippet}
              </DataTable>
            {/key}
          {:else}
            <DataTable
              table="queue"
              of={{ run, verdict }}
              columns={QUEUE_COLUMNS.filter(({ key }) => item.weighted || key !== 'entropy')}
              noun="sentence"
              empty="No sentence has this verdict."
              startAt={nextPlace ?? next?.place}
              revision={changes}
              selection={sentence}
              keyOf={(row) => row.id}
              onselect={(row) => go({ sentence: row?.id })}
            >
              {#snippet filters()}
                {@const options = filterOptions(VERDICT_NAMES, verdicts, verdict)}
                <Segmented label="Verdict" {options} value={verdict} onchange={(to) => (verdict = to)} />
              {/snippet}
            </DataTable>
          {/if}
        {/snippet}
      </Split>
    {/if}
  {/snippet}
</Loaded>

<style>
  .progress {
    display: grid;
    flex: none;
    gap: var(--space-1);
    margin: 0 var(--space-2);
  }
</style>
