<script lang="ts">
  import type { GrammarItem } from '../../../main/api/items.ts';
  import Loaded from '../../components/Loaded.svelte';
  import Split from '../../components/Split.svelte';
  import { api } from '../../state/engine.ts';
  import { loader } from '../../state/loader.svelte.ts';
  import { messageOf } from '../../state/message.ts';
  import { navigate } from '../../state/route.svelte.ts';
  import { counted } from '../../wording.ts';
  import TypeCard from './TypeCard.svelte';
  import TypeGraph from './TypeGraph.svelte';
  import TypeSearch from './TypeSearch.svelte';

  const { item, type: asked }: { item: GrammarItem; type?: string } = $props();

  const { id: grammar, revision } = $derived(item);
  const names = loader(() => (void revision, api.typeNames({ grammar })));
  const type = $derived(asked ?? names.value?.[0].name);
  let page = $derived.by(() => (void type, 0));
  let answer = $derived.by(() => (void type, ''));
  const graph = loader(() => (void revision, type ? api.typeGraph({ grammar, type, page }) : undefined));
  const detail = loader(() => (void revision, type ? api.typeDetail({ grammar, type }) : undefined));

  function go(to: string): void {
    navigate({ view: 'grammar', id: grammar, tab: 'types', type: to });
  }

  /** Stays where it is if there is no such type. */
  function seek(text: string): void {
    api.typeDetail({ grammar, type: text }).then(
      ({ name }) => {
        if (name === type) answer = `That is ${name} itself.`;
        else go(name);
      },
      (error: unknown) => (answer = messageOf(error)),
    );
  }
</script>

<Loaded from={names} waiting="Loading the types…">
  {#snippet children(types)}
    <div class="fill">
      <div class="toolbar">
        <TypeSearch {types} label="Find a type or feature" kind="search" onpick={seek} />
        <TypeSearch
          {types}
          label="Greatest lower bound with…"
          kind="text"
          onpick={(other) => seek(`${type}&${other}`)}
        />
        <span class="spacer"></span>
        <span class="hint count">{counted(types.length, 'type')}</span>
        <button class="button small" disabled={type === types[0].name} onclick={() => go(types[0].name)}>
          Top
        </button>
      </div>
      <div role="status">
        {#if answer}<p class="notice warning">{answer}</p>{/if}
      </div>
      <Split
        label="Graph and type"
        initial={55}
        sideBySide
        first={drawing}
        second={graph.error ? undefined : card}
      />
    </div>
  {/snippet}
</Loaded>

{#snippet drawing()}
  <Loaded from={graph}>
    {#snippet children(around)}<TypeGraph {around} onpick={go} onpage={(next) => (page = next)} />{/snippet}
  </Loaded>
{/snippet}

{#snippet card()}
  <Loaded from={detail}>
    {#snippet children(type)}<TypeCard {type} onpick={go} />{/snippet}
  </Loaded>
{/snippet}

<style>
  .toolbar {
    padding-inline: var(--space-4) var(--space-2);
  }
  .count {
    white-space: nowrap;
  }
  .notice {
    padding-inline: var(--space-4);
    border-radius: 0;
  }
</style>
