<script lang="ts">
  import { type SearchStep, treesOf } from '../../../core/trace/search.ts';
  import { counted } from '../../wording.ts';
  import { keepInSight, markOf } from './stepping.ts';
  import type { TabProps } from './tabs.ts';
  import Traced from './Traced.svelte';
  import TreeFigure from './TreeFigure.svelte';

  const { tab, sentence }: TabProps = $props();

  const MOST_DRAWN = 24;
  const STATUS = { open: '', parse: '✓ parse', 'dead-end': '✕ dead end', loop: '∞ endless' };
</script>

{#snippet card(step: SearchStep, index: number, mark: string)}
  <figure
    class="markable {mark} {step.status}"
    aria-current={mark === 'current' ? 'step' : undefined}
    title={step.text}
    {@attach mark === 'current' && keepInSight}
  >
    <figcaption class="aside">
      <span>{index + 1}{step.parent === null ? '' : ` from ${step.parent + 1}`}</span>
      <b>{STATUS[step.status]}</b>
    </figcaption>
    <div class="trees">
      {#each treesOf(step) as tree, place (place)}
        {#if typeof tree === 'string'}
          <span class="word">{tree}</span>
        {:else}
          <TreeFigure
            {tree}
            filler="?"
            current={mark !== 'source' && step.changed?.tree === place ? [step.changed.node] : []}
          />
        {/if}
      {/each}
    </div>
  </figure>
{/snippet}

<Traced strategy={tab === 'bottom-up' ? 'bottom-up' : 'top-down'} {sentence}>
  {#snippet children({ steps }, at, go)}
    {@const plies = Map.groupBy(steps.keys(), (index) => steps[index].ply)}
    {@const { ply, parent } = steps[at]}
    {@const reached = (plies.get(ply) ?? []).filter((index) => index <= at)}
    <div class="plies" role="group" aria-label="Plies">
      <span class="aside">Ply</span>
      {#each plies as [number, members] (number)}
        <button
          class="button small"
          aria-label="Ply {number}"
          aria-pressed={number === ply}
          title={counted(members.length, 'tree')}
          onclick={() => go(members[members.length - 1])}
        >
          {number}
        </button>
      {/each}
    </div>
    <div class="search" class:narrow={tab === 'top-down'}>
      {#if parent !== null}
        <div class="before">
          <h2>From ply {ply - 1}</h2>
          {@render card(steps[parent], parent, 'source')}
        </div>
      {/if}
      <div class="now">
        <h2>
          Ply {ply}
          <span class="aside">
            {reached.length} of {plies.get(ply)?.length}{reached.length > MOST_DRAWN
              ? `, the last ${MOST_DRAWN} drawn`
              : ''}
          </span>
        </h2>
        <div class="cards">
          {#each reached.slice(-MOST_DRAWN) as index (index)}
            {@render card(steps[index], index, markOf(index, at, []))}
          {/each}
        </div>
      </div>
    </div>
  {/snippet}
</Traced>

<style>
  .plies,
  .cards {
    display: flex;
    flex-wrap: wrap;
    gap: 0.5em;
  }
  .plies {
    align-items: center;
    gap: var(--space-1);
    margin: -6px 0 0.6em;
  }
  .plies button {
    min-width: 28px;
  }
  .search {
    display: flex;
    align-items: start;
    gap: 1.5em;
  }
  .before {
    position: sticky;
    top: 0;
    max-width: 45%;
  }
  .now {
    flex: 1;
    min-width: 0;
  }
  h2 {
    margin-bottom: 0.35em;
    font-size: 1em;
  }
  figure {
    max-width: 100%;
    padding: 0.2em 0.6em 0.3em;
  }
  figure:not(.current, .source) {
    box-shadow: inset 0 0 0 1px var(--border-strong);
  }
  figcaption {
    display: flex;
    justify-content: space-between;
    gap: 1em;
    white-space: nowrap;
  }
  .trees {
    display: flex;
    align-items: end;
    justify-content: center;
    gap: 0.5em;
  }
  .narrow .trees {
    font-size: 1.2em;
  }
  .trees :global(svg) {
    flex: 0 1 auto;
    min-width: 0;
  }
  .dead-end b {
    color: var(--danger);
  }
  .dead-end:not(.current) .trees {
    opacity: 0.65;
  }
  .loop b {
    color: var(--warning);
  }
  .parse b {
    color: var(--accent);
  }
</style>
