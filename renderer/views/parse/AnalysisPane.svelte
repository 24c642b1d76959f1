<script lang="ts">
  import { untrack } from 'svelte';
  import type { Decision } from '../../../core/choice/discriminant.ts';
  import type { Analysis } from '../../../core/grammar/parser.ts';
  import type { TypedSentence } from '../../../main/api/api.ts';
  import ChoicePane from '../../choice/ChoicePane.svelte';
  import GoldPane from '../../choice/GoldPane.svelte';
  import BaseNotice from '../../components/BaseNotice.svelte';
  import CsvButton from '../../components/CsvButton.svelte';
  import Segmented from '../../components/Segmented.svelte';
  import { savingCsv } from '../../export/csv.ts';
  import { hasBase } from '../../items/models.ts';
  import { workspace } from '../../state/workspace.svelte.ts';
  import { treeSettings } from '../../tree/settings.svelte.ts';
  import TreePair from '../../tree/TreePair.svelte';
  import TreeView from '../../tree/TreeView.svelte';
  import AutomatonPane from './AutomatonPane.svelte';
  import BeliefView from './BeliefView.svelte';
  import { Details, type Reparse } from './details.svelte.ts';
  import Figures from './Figures.svelte';
  import ForestPane from './ForestPane.svelte';
  import { lastVisit, noteVisit } from './last-visit.ts';
  import NoParse from './NoParse.svelte';
  import ParseList from './ParseList.svelte';
  import { parsesCsv } from './parses-csv.ts';
  import type { Selection } from './ranking.ts';
  import ReadingPair from './ReadingPair.svelte';
  import { isReading, unifies } from './readings.ts';
  import ReadingView from './ReadingView.svelte';
  import SurprisalPane from './SurprisalPane.svelte';
  import { runTabsFor, type Tab, tabsFor } from './tabs.ts';
  import { isTypedParse } from './typed-readings.ts';
  import TypedPair from './TypedPair.svelte';
  import TypedReading from './TypedReading.svelte';

  interface Props {
    analysis: Analysis;
    /** Null once the grammar has left the workspace. */
    grammar: number | null;
    tagged: boolean;
    gold?: string | null;
    /** Parses the sentence again, for more parses, posteriors or the exact count. */
    reparse?: Reparse;
    /** How many parses were asked for. With fewer, there are no more to list. */
    asked?: number;
    /** What was typed. With it come the tabs beside the trees. */
    sentence?: TypedSentence;
    /** A run's sentence has tabs too. */
    stored?: { run: number; id: number };
    /** Takes the text with a word mended. */
    onretype?: (text: string) => void;
  }

  let {
    analysis,
    grammar,
    tagged,
    gold = null,
    reparse,
    asked,
    sentence,
    stored,
    onretype,
  }: Props = $props();

  const current = $derived(analysis);
  const details = $derived(
    new Details(
      current,
      untrack(() => reparse),
      untrack(() => asked),
    ),
  );

  const item = $derived(workspace.grammars.find(({ id }) => id === grammar));
  const subject = $derived(sentence && JSON.stringify([sentence, item?.revision]));
  const resumed = untrack(() => {
    const visit = subject === undefined ? undefined : lastVisit(subject, current.parses.length);
    return visit && { ...visit, of: details };
  });

  let picked: { of: Details; selection: Selection } | undefined = $state.raw(resumed);
  /** A new sentence starts at its best parse, and stays beside gold if the last one was. */
  const selection: Selection = $derived.by(() => {
    if (picked?.of === details) return picked.selection;
    return { shown: 0, against: picked?.selection.against === 'gold' && gold !== null ? 'gold' : null };
  });

  const { parses, status } = $derived(details.analysis);
  const { shown, against } = $derived(selection);
  const isLattice = $derived(sentence?.input === 'lattice');
  // In a lattice, spans are pairs of states, which a tree does not show.
  const constituents = $derived(isLattice ? undefined : details.constituents);

  /** Under unification, a tree does not say which rules made it, and a prefix has no probability. */
  const isPcfg = $derived((item?.weighted ?? false) && !unifies(item));
  const fromBase = $derived(details.analysis.parsesFrom === 'base');
  const parse = $derived(parses[shown]);
  const rival = $derived(typeof against === 'number' ? parses[against] : undefined);
  const rivalTitle = $derived(typeof against === 'number' ? `Parse ${against + 1}` : 'Gold');
  /** A list of one gives its room to the tree and the structure. */
  const isListed = $derived(
    parses.length !== 1 || !(isReading(parse) || isTypedParse(parse)) || gold !== null || details.hasMore,
  );

  const heading = $derived(status === 'limit' ? 'Past the parser’s limit' : 'No parse');

  let wantedTab = $state<Tab>(resumed?.tab ?? 'trees');
  const tabs = $derived.by(() => {
    if (sentence) return tabsFor(sentence.input, status, isPcfg);
    return stored && grammar !== null ? runTabsFor(status, gold !== null) : [];
  });
  const chosenAmong = $derived(
    sentence && sentence.input !== 'lattice' ? { text: sentence.text, input: sentence.input } : stored,
  );
  /** They outlast a visit to another tab. */
  let decisions: readonly Decision[] = $derived(details === resumed?.of ? resumed.decisions : []);
  const tab = $derived(tabs.some(({ value }) => value === wantedTab) ? wantedTab : 'trees');

  $effect(() => {
    if (subject !== undefined) noteVisit(subject, { tab, selection, decisions });
  });

  $effect(() => {
    const wanted = treeSettings.switches.posteriors && !isLattice ? details : null;
    untrack(() => void wanted?.loadPosteriors());
  });

  $effect(() => {
    const failed = details;
    untrack(() => void failed.loadClash());
  });
</script>

<div class="fill">
  <div class="head" class:yielding={against === 'gold' && tab === 'trees'}>
    <div class="figures">
      {#if parses.length > 0}<Figures {details} {isLattice} />{:else}<h2
          class:tall={tabs.length > 1 || sentence}
        >
          {heading}
        </h2>{/if}
    </div>
    {#if !isListed}<div class="tabs csv">
        <CsvButton what="parses" save={savingCsv('parses', () => parsesCsv(details.analysis))} />
      </div>{/if}
    {#if tabs.length > 1}
      <div class="tabs">
        <Segmented label="Show" options={tabs} value={tab} onchange={(next) => (wantedTab = next)} />
      </div>
    {/if}
  </div>
  {#if details.failure}<p class="error" role="alert">{details.failure}</p>{/if}
  {#if tab === 'surprisal' && hasBase(item)}
    <BaseNotice what="Surprisal comes" />
  {:else if fromBase && tab !== 'automaton'}
    <BaseNotice what="{isLattice ? 'A lattice’s' : 'The model found no parse, so these'} parses come" />
  {/if}
  {#if chosenAmong && grammar !== null && tab === 'choose'}
    <ChoicePane {grammar} sentence={chosenAmong} bind:decisions />
  {:else if stored && tab === 'gold'}
    <GoldPane {stored} {tagged} grammar={isPcfg && !fromBase ? (grammar ?? undefined) : undefined} />
  {:else if sentence && tab === 'forest'}
    <ForestPane {sentence} />
  {:else if sentence && tab === 'surprisal'}
    <SurprisalPane {sentence} />
  {:else if sentence && tab === 'automaton'}
    <AutomatonPane text={sentence.text} />
  {:else if parses.length > 0}
    <div class="body">
      {#if isListed}<ParseList
          {details}
          {gold}
          {selection}
          onchange={(next) => (picked = { of: details, selection: next })}
        />{/if}
      {#if against === null && isTypedParse(parse)}
        <TypedReading
          {parse}
          load={(of) => details.structuresOf(of)}
          title="Parse {shown + 1}"
          name="parse-{shown + 1}"
        />
      {:else if rival && isTypedParse(rival) && isTypedParse(parse)}
        <TypedPair a={parse} b={rival} titleA="Parse {shown + 1}" titleB={rivalTitle} />
      {:else if against === null && isReading(parse)}
        <ReadingView {parse} {constituents} title="Parse {shown + 1}" name="parse-{shown + 1}" />
      {:else if rival && isReading(rival) && isReading(parse)}
        <ReadingPair a={parse} b={rival} titleA="Parse {shown + 1}" titleB={rivalTitle} {constituents} />
      {:else if against === null && item?.training?.model === 'lexicalized' && !fromBase}
        <BeliefView
          grammar={item.id}
          open={sentence !== undefined}
          tree={parse.tree}
          {constituents}
          title="Parse {shown + 1}"
          name="parse-{shown + 1}"
        />
      {:else if against === null}
        <TreeView
          tree={parse.tree}
          heads={parse.heads}
          {constituents}
          title="Parse {shown + 1}"
          name="parse-{shown + 1}"
        />
      {:else}
        <TreePair
          a={parse.tree}
          b={rival?.tree ?? gold}
          headsA={parse.heads}
          headsB={rival?.heads}
          titleA="Parse {shown + 1}"
          titleB={rivalTitle}
          grammar={isPcfg && !isLattice && !fromBase ? (grammar ?? undefined) : undefined}
          {tagged}
          {constituents}
        />
      {/if}
    </div>
  {:else}
    <NoParse analysis={details.analysis} {gold} {sentence} {onretype} />
  {/if}
</div>

<style>
  .head {
    display: flex;
    flex: none;
    border-bottom: 1px solid var(--border);
  }

  .figures {
    flex: 1;
    min-width: 0;
  }

  .tabs {
    padding: 15px var(--space-4) 0 0;
  }

  .csv {
    margin-top: 2px;
  }

  h2 {
    padding: var(--space-2) var(--space-4);
  }

  /* As high as the figures, so that the tabs stay in place. */
  .tall {
    padding-block: 19px;
  }

  /* In a low window the two trees need the height more. */
  @media (height < 800px) {
    .yielding {
      display: none;
    }
  }

  .body {
    display: flex;
    flex: 1;
    min-height: 0;
  }

  .error {
    padding-inline: var(--space-4);
    border-radius: 0;
  }
</style>
