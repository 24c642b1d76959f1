<script lang="ts">
  import GitCompare from '@lucide/svelte/icons/git-compare';
  import SidePicker from '../../components/SidePicker.svelte';
  import ViewHeader from '../../components/ViewHeader.svelte';
  import { sourceOf } from '../../connection.ts';
  import { CREATE } from '../../shell/actions.ts';
  import { jobs } from '../../state/jobs.svelte.ts';
  import { navigate } from '../../state/route.svelte.ts';
  import { workspace } from '../../state/workspace.svelte.ts';
  import type { ParametersOf } from '../views.ts';
  import Comparing from './Comparing.svelte';
  import { versionsOf } from './regression-content.ts';
  import { suite } from './suite.svelte.ts';

  const given: ParametersOf<'regression'> = $props();

  const choices = $derived([...workspace.grammars.filter(({ training }) => !training), ...workspace.runs]);
  const [a, b] = $derived(versionsOf(choices, given.a, given.b));
  const ofGrammars = $derived(a?.kind === 'grammar' && b?.kind === 'grammar');
  const corpus = $derived(ofGrammars ? workspace.find(given.corpus)?.id : undefined);
  const file = $derived(ofGrammars && corpus === undefined ? suite.picked : undefined);
  let input: HTMLInputElement | undefined = $state();

  function go(change: ParametersOf<'regression'>): void {
    navigate({ view: 'regression', a: a?.id, b: b?.id, corpus, ...change });
  }

  function choose(value: number | 'stored' | 'file'): void {
    if (value === 'stored') suite.picked = undefined;
    go({ corpus: typeof value === 'number' ? value : undefined });
  }

  async function pick(field: HTMLInputElement): Promise<void> {
    const picked = field.files?.item(0);
    if (!picked) return;
    suite.picked = { name: picked.name, source: await sourceOf(picked, picked.name) };
    field.value = '';
    choose('file');
  }
</script>

<ViewHeader title="Regression">
  {#if choices.length > 1}<SidePicker {choices} a={a?.id} b={b?.id} onchange={(a, b) => go({ a, b })} />{/if}
</ViewHeader>

{#if ofGrammars}
  <div class="toolbar">
    <label class="check">
      Sentences
      <select class="field" bind:value={() => corpus ?? (file ? 'file' : 'stored'), choose}>
        <option value="stored">The grammars’ test sentences</option>
        {#if suite.picked}<option value="file">{suite.picked.name}</option>{/if}
        {#each workspace.corpora as { id, name } (id)}<option value={id}>{name}</option>{/each}
      </select>
    </label>
    <button class="button" onclick={() => input?.click()}>Choose a test suite…</button>
    <span class="hint truncate">One sentence a line, with * before a bad one</span>
    <input
      type="file"
      hidden
      bind:this={input}
      onchange={({ currentTarget }) => jobs.attempt('Read the test suite', () => pick(currentTarget))}
    />
  </div>
{/if}

{#if a && b && a.kind === b.kind}
  {#key `${a.id} ${b.id} ${corpus}`}
    {#key file}<Comparing
        {a}
        {b}
        {corpus}
        suite={file?.source}
        show={given.show}
        sentence={given.sentence}
      />{/key}
  {/key}
{:else}
  <div class="empty">
    <GitCompare size={28} strokeWidth={1.5} />
    <h2>{choices.length > 1 ? 'Choose two grammars, or two runs' : 'Nothing to compare yet'}</h2>
    <p>
      With an old version of a written grammar as A and a new one as B, you will see the sentences that were
      gained, lost, or changed in their number of parses.
      {#if choices.length < 2}Import both versions, or parse a corpus before and after an edit.{/if}
    </p>
    {#if choices.length < 2}<button class="button primary" onclick={CREATE.corpus.action}>
        {CREATE.corpus.label}
      </button>{/if}
  </div>
{/if}

<style>
  select {
    max-width: 280px;
  }
</style>
