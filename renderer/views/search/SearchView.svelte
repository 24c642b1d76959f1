<script lang="ts">
  import TextSearch from '@lucide/svelte/icons/text-search';
  import type { Query } from '../../../main/api/search.ts';
  import Failure from '../../components/Failure.svelte';
  import ItemSelect from '../../components/ItemSelect.svelte';
  import Loading from '../../components/Loading.svelte';
  import ViewHeader from '../../components/ViewHeader.svelte';
  import { largest } from '../../dialogs/defaults.ts';
  import { CREATE } from '../../shell/actions.ts';
  import { dialog } from '../../state/dialog.svelte.ts';
  import { api } from '../../state/engine.ts';
  import { navigate } from '../../state/route.svelte.ts';
  import { workspace } from '../../state/workspace.svelte.ts';
  import { counted } from '../../wording.ts';
  import type { ParametersOf } from '../views.ts';
  import Frequencies from './Frequencies.svelte';
  import GroupControls from './GroupControls.svelte';
  import { fittingGroup, rowOf } from './groups.ts';
  import Matches from './Matches.svelte';
  import { faultIn, guessMode, queryOf } from './query.ts';
  import QueryForm from './QueryForm.svelte';
  import SavedQueries from './SavedQueries.svelte';
  import { SearchState } from './search-state.svelte.ts';
  import SubcorpusDialog from './SubcorpusDialog.svelte';
  import SyntaxHelp from './SyntaxHelp.svelte';

  type Place = ParametersOf<'search'>;
  const place: Place = $props();

  const items = $derived([...workspace.corpora, ...workspace.runs]);
  const item = $derived(items.find(({ id }) => id === place.in) ?? largest(workspace.corpora) ?? items.at(0));
  const id = $derived(item?.id);
  // Each changes only with its text, not with every step through the matches.
  const pattern = $derived(place.pattern);
  const mode = $derived(place.mode);
  const value = $derived(place.value);
  const query = $derived(queryOf(pattern, mode));
  const sound = $derived(query && !faultIn(query) ? query : undefined);

  const search = new SearchState(() => (id !== undefined && sound ? { item: id, query: sound } : undefined));
  const { started, progress } = $derived(search);
  const group = $derived(started && fittingGroup(place.group, started.names));
  const only = $derived(rowOf(group, value));
  let helping = $state(false);
  let matches: { focus(): void } | undefined = $state();

  // The index is built while the user types. A search reports whatever stops that.
  $effect(() => {
    if (id !== undefined && !sound) api.prepareSearch({ item: id }).catch(() => {});
  });

  function go(change: Place, replace = false): void {
    navigate({ view: 'search', in: id, pattern, mode, group, value, ...change }, { replace });
  }

  function find(next: Query | undefined): void {
    helping = false;
    if (next?.text === query?.text && next?.mode === query?.mode) return search.again();
    go({
      pattern: next?.text,
      mode: next && next.mode !== guessMode(next.text) ? next.mode : undefined,
      value: undefined,
    });
  }
</script>

{#snippet nothing()}
  {@const other = query?.mode === 'words' ? 'pattern' : 'words'}
  <div class="empty">
    {#if progress.state === 'cancelled'}
      <p>Nothing was found before the search was cancelled.</p>
    {:else if query}
      <h2>No match in {item?.name}</h2>
      {#if other === 'words'}
        <p>Labels are matched whole and in their own case: <code>@NP</code> finds <code>NP-SBJ</code> too.</p>
      {/if}
      {#if !faultIn({ ...query, mode: other })}
        <button class="button" onclick={() => find({ ...query, mode: other })}>
          Search for it as {other === 'words' ? 'words' : 'a pattern'}
        </button>
      {/if}
    {/if}
  </div>
{/snippet}

{#snippet controls()}
  <GroupControls names={started?.names ?? []} {group} onchange={(group) => go({ group, value: undefined })} />
{/snippet}

{#snippet frequencies()}
  {#if progress.state === 'running'}
    <div class="empty"><p>The matches are counted when the search ends.</p></div>
  {:else if id !== undefined && started && group}
    <Frequencies
      item={id}
      search={started.search}
      {group}
      {value}
      onselect={(value) => go({ value }, true)}
    />
  {/if}
{/snippet}

{#if !item}
  <ViewHeader title="Search" />
  <div class="empty">
    <TextSearch size={28} strokeWidth={1.5} />
    <h2>Nothing to search yet</h2>
    <p>Import a treebank, and find its words and constructions here.</p>
    <button class="button primary" onclick={CREATE.corpus.action}>{CREATE.corpus.label}</button>
  </div>
{:else}
  <ViewHeader title="Search">
    {#snippet detail()}
      {item.kind === 'run' ? 'The best parses of ' : ''}{counted(item.sentences, 'sentence')}
      {#if item.kind === 'corpus'}· {counted(item.tokens, 'token')}{/if}
    {/snippet}
    <div class="source">
      <ItemSelect
        label="Search in"
        {items}
        bind:value={() => id, (next) => go({ in: next, value: undefined })}
      />
    </div>
    <SavedQueries query={sound} onpick={find} />
    <button class="button" onclick={() => dialog.open(SubcorpusDialog, { item: id, query: sound, only })}>
      Make a subcorpus…
    </button>
  </ViewHeader>
  <QueryForm
    {query}
    {helping}
    onhelp={() => (helping = !helping)}
    onsearch={find}
    ondown={() => matches?.focus()}
  />
  {#if helping || !sound}
    <SyntaxHelp onexample={(text) => find(queryOf(text, undefined))} />
  {:else if progress.error !== undefined}
    <Failure message={progress.error} retry={() => search.again()} />
  {:else if started}
    <Matches
      bind:this={matches}
      {item}
      {search}
      {started}
      only={progress.state === 'running' ? undefined : only}
      match={place.match ?? 1}
      onmatch={(match) => go({ match }, true)}
      onpattern={(text) => find({ text, mode: 'pattern' })}
      {nothing}
      {controls}
      beside={group ? frequencies : undefined}
    />
  {:else}
    <Loading />
  {/if}
{/if}

<style>
  .source :global(select) {
    max-width: 240px;
  }
</style>
