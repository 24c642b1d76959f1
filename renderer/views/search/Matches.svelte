<script lang="ts">
  import { type Snippet, tick } from 'svelte';
  import type { Item } from '../../../main/api/items.ts';
  import type { ConcordanceLine, Group, Order } from '../../../main/api/search.ts';
  import CsvButton from '../../components/CsvButton.svelte';
  import Failure from '../../components/Failure.svelte';
  import Loading from '../../components/Loading.svelte';
  import Split from '../../components/Split.svelte';
  import { counted, decimal } from '../../wording.ts';
  import Concordance from './Concordance.svelte';
  import { describeRow } from './groups.ts';
  import { Lines } from './lines.svelte.ts';
  import MatchTree from './MatchTree.svelte';
  import { saveMatches } from './save-matches.ts';
  import SearchStatus from './SearchStatus.svelte';
  import type { SearchState, Started } from './search-state.svelte.ts';

  interface Props {
    item: Item;
    search: SearchState;
    started: Started;
    only: Group | undefined;
    /** The selected match, from 1. */
    match: number;
    onmatch: (match: number) => void;
    onpattern: (pattern: string) => void;
    /** What to say when nothing matches. */
    nothing: Snippet;
    controls: Snippet;
    /** The frequency table. */
    beside: Snippet | undefined;
  }

  const { item, search, started, only, match, onmatch, onpattern, nothing, controls, beside }: Props =
    $props();

  let order: Order | undefined = $state();
  const lines = $derived(new Lines(started.search, { only, order }));
  const running = $derived(search.progress.state === 'running');
  const total = $derived(only ? (lines.total ?? 0) : search.progress.matches);
  const cursor = $derived(Math.max(0, Math.min(match, total) - 1));
  let concordance: { focus(): void } | undefined = $state();

  /** It stays when its page is scrolled away, and while the next one loads. */
  let selected: ConcordanceLine | undefined = $state.raw();
  $effect(() => {
    const line = lines.at(cursor);
    if (line) selected = line;
  });
  $effect(() => {
    if (only && lines.total === null) lines.want(0, 1);
  });

  export function focus(): void {
    concordance?.focus();
  }

  function sortBy(chosen: Order | undefined): void {
    order = chosen;
    onmatch(1);
    void tick().then(focus);
  }
</script>

{#snippet tree()}<MatchTree {item} line={selected} {onpattern} />{/snippet}

{#snippet below()}
  {#if beside}
    <Split label="Frequencies and tree" initial={50} sideBySide first={beside} second={tree} />
  {:else}
    {@render tree()}
  {/if}
{/snippet}

<Split label="Matches and tree" initial={42} second={search.progress.matches > 0 ? below : undefined}>
  {#snippet first()}
    <section class="fill" aria-label="Concordance">
      <div class="toolbar">
        {@render controls()}
        <SearchStatus
          {search}
          count={only &&
            `${decimal(total)} of ${counted(search.progress.matches, 'match', 'matches')}: ${describeRow(only)}`}
        />
        <CsvButton
          what="matches"
          title="Export these matches, with a column for each named node"
          disabled={running || total === 0}
          save={() => saveMatches(started.search, { only, order })}
        />
      </div>
      {#if lines.error !== null}
        <Failure message={lines.error} retry={() => search.again()} />
      {:else if total > 0}
        {#key lines}
          <Concordance
            bind:this={concordance}
            {lines}
            {total}
            names={started.names}
            {cursor}
            {order}
            onorder={sortBy}
            onmove={(index) => onmatch(index + 1)}
          />
        {/key}
      {:else if running || (only && lines.total === null)}
        <Loading />
      {:else}
        {@render nothing()}
      {/if}
    </section>
  {/snippet}
</Split>
