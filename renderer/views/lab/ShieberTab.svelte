<script lang="ts">
  import { shieberTable, type ShieberTrace } from '../../../core/trace/shieber.ts';
  import Loaded from '../../components/Loaded.svelte';
  import Segmented from '../../components/Segmented.svelte';
  import { api } from '../../state/engine.ts';
  import { loader } from '../../state/loader.svelte.ts';
  import StructureView from '../../structure/StructureView.svelte';
  import { landmarksOf, modelAt } from './shieber-items.ts';
  import ShieberItems from './ShieberItems.svelte';
  import ShieberSample from './ShieberSample.svelte';
  import Stepper from './Stepper.svelte';
  import type { TabProps } from './tabs.ts';

  const { sentence }: TabProps = $props();
  const ALGORITHMS = [
    { value: false, label: 'Unmodified' },
    { value: true, label: 'Parent pointers' },
  ];
  const JUMPS = { minimal: 'Minimal parse', nonminimal: 'Nonminimal parse', blocked: 'Blocked completion' };

  const traced = loader(() => api.trace({ ...sentence, strategy: 'shieber' }) as Promise<ShieberTrace>);
  let pointers = $state(false);
</script>

<Loaded from={traced}>
  {#snippet children(trace)}
    {@const run = pointers ? trace.withPointers : trace}
    {@const landmarks = landmarksOf(run)}
    {#if run.steps.length === 0}
      <div class="empty"><p>{run.outcome}</p></div>
    {:else}
      <Stepper steps={run.steps} ending={run} name="shieber" table={() => shieberTable(trace)}>
        {#snippet children(at, go)}
          {@const { title, structure, extra } = modelAt(run, at)}
          <div class="panes">
            <div class="toolbar">
              <Segmented
                label="Algorithm"
                options={ALGORITHMS}
                value={pointers}
                onchange={(next) => (pointers = next)}
              />
              {#each Map.groupBy(landmarks, ([, kind]) => kind) as [kind, items] (kind)}
                <button
                  class="button small"
                  title="Go to the next one"
                  onclick={() => go((items.find(([index]) => index > at) ?? items[0])[0])}
                >
                  {JUMPS[kind]}{items.length > 1 ? ` (${items.length})` : ''}
                </button>
              {/each}
              <span class="spacer"></span>
              {#if trace.parses.every(({ minimal }) => minimal)}<ShieberSample
                  class="button quiet small"
                />{/if}
            </div>
            <!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls by keyboard) -->
            <div class="items" role="group" aria-label="Items so far" tabindex="0">
              <ShieberItems steps={run.steps} {at} {landmarks} />
            </div>
            <div class="model">
              <StructureView {structure} mark={extra} {title} name="item-{at + 1}" />
            </div>
          </div>
        {/snippet}
      </Stepper>
    {/if}
  {/snippet}
</Loaded>

<style>
  .panes {
    position: absolute;
    inset: 0;
    display: grid;
    grid-template: auto minmax(0, 1fr) / minmax(0, min(27em, 55%)) minmax(0, 1fr);
  }
  .toolbar {
    grid-column: 1 / -1;
    padding-inline: var(--space-4);
  }
  .items {
    padding: var(--space-2) var(--space-3);
    overflow: auto;
    outline-offset: -2px;
  }
  .model {
    display: flex;
    flex-direction: column;
    border-left: 1px solid var(--border);
    font-size: var(--text-md);
  }
</style>
