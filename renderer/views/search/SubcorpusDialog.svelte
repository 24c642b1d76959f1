<script lang="ts">
  import { SvelteSet } from 'svelte/reactivity';
  import type { Job } from '../../../main/api/items.ts';
  import type { Group, Part, Query } from '../../../main/api/search.ts';
  import ItemSelect from '../../components/ItemSelect.svelte';
  import Loaded from '../../components/Loaded.svelte';
  import Segmented from '../../components/Segmented.svelte';
  import { largest } from '../../dialogs/defaults.ts';
  import JobDialog from '../../dialogs/JobDialog.svelte';
  import { freeName } from '../../dialogs/names.ts';
  import NoTreebank from '../../dialogs/NoTreebank.svelte';
  import { api } from '../../state/engine.ts';
  import { jobs } from '../../state/jobs.svelte.ts';
  import { loader } from '../../state/loader.svelte.ts';
  import { workspace } from '../../state/workspace.svelte.ts';
  import DocumentPicker from './DocumentPicker.svelte';
  import { describeRow } from './groups.ts';
  import '../../dialogs/form.css';

  interface Props {
    /** A corpus or a run. */
    item?: number;
    /** With this, the sentences that match are offered too. */
    query?: Query;
    only?: Group;
  }

  const { item: given, query, only }: Props = $props();
  const SUFFIXES = { query: 'matches', documents: 'part', split: 'test' };

  let picked: number | undefined = $state();
  const item = $derived(workspace.find(picked ?? given) ?? largest(workspace.corpora));
  const id = $derived(item?.id);
  const ways: { value: Part['by']; label: string }[] = $derived([
    ...(query ? [{ value: 'query' as const, label: 'Search result' }] : []),
    { value: 'documents', label: 'Documents' },
    { value: 'split', label: 'Random split' },
  ]);
  let way: Part['by'] | undefined = $state();
  const by = $derived(way ?? ways[0].value);

  let invert = $state(false);
  let percent: number | null = $state(10);
  let seed: number | null = $state(1);
  const documents = loader(() =>
    id !== undefined && by === 'documents' ? api.documents({ item: id }) : undefined,
  );
  const chosen = $derived.by(() => (void id, new SvelteSet<string>()));

  let keepsRest: boolean | undefined = $state();
  let typedRest = $state('');
  const withRest = $derived(keepsRest ?? by === 'split');
  const suggestedRest = $derived(
    freeName(`${item?.name}-${by === 'split' ? 'train' : 'rest'}`, [
      ...workspace.names,
      ...jobs.pendingNames,
    ]),
  );

  const part: Part | undefined = $derived.by(() => {
    if (by === 'query') return query && { by, query, only, invert };
    if (by === 'documents') return chosen.size > 0 ? { by, documents: [...chosen] } : undefined;
    return percent && seed !== null ? { by, share: percent / 100, seed } : undefined;
  });

  function start(name: string): Promise<Job> {
    const rest = withRest ? typedRest.trim() || suggestedRest : undefined;
    return api.startSubcorpus({ name, item: id!, part: part!, rest });
  }
</script>

<JobDialog
  title="Make a subcorpus"
  description="Copies some sentences into a new corpus, to train or test on."
  verb="Make"
  ready={item !== undefined && part !== undefined}
  suggestion={item ? `${item.name}-${by === 'query' && invert ? 'others' : SUFFIXES[by]}` : ''}
  {start}
>
  {#if !item}<NoTreebank what="corpus" />{/if}
  <label class="labelled">
    From
    <ItemSelect
      label="From"
      items={[...workspace.corpora, ...workspace.runs]}
      bind:value={() => id, (next) => (picked = next)}
    />
  </label>
  <div><Segmented label="Choose by" options={ways} value={by} onchange={(next) => (way = next)} /></div>
  {#if by === 'query'}
    <p class="notice"><code>{query?.text}</code>{only ? `, only ${describeRow(only)}` : ''}</p>
    <div class="form-columns" role="radiogroup" aria-label="Sentences">
      {#each [false, true] as value (value)}
        <label class="check">
          <input type="radio" name="invert" {value} bind:group={invert} />Sentences {value
            ? 'without'
            : 'with'} a match
        </label>
      {/each}
    </div>
  {:else if by === 'documents'}
    <Loaded from={documents}>
      {#snippet children(all)}<DocumentPicker documents={all} {chosen} />{/snippet}
    </Loaded>
  {:else}
    <div class="form-columns">
      <label class="labelled">
        Percent of the sentences
        <input class="field" type="number" min="0.01" max="99.99" step="any" required bind:value={percent} />
      </label>
      <label class="labelled">
        Seed
        <input class="field" type="number" min="0" required bind:value={seed} />
      </label>
    </div>
  {/if}
  <div class="form-columns">
    <label class="check">
      <input type="checkbox" bind:checked={() => withRest, (on) => (keepsRest = on)} />Also keep the rest, as
    </label>
    <input
      class="field"
      aria-label="Name of the rest"
      spellcheck="false"
      placeholder={suggestedRest}
      disabled={!withRest}
      bind:value={typedRest}
    />
  </div>
</JobDialog>
