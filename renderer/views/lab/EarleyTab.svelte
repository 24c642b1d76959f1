<script lang="ts">
  import { keepInSight, markOf } from './stepping.ts';
  import type { TabProps } from './tabs.ts';
  import Traced from './Traced.svelte';

  const { sentence }: TabProps = $props();
  const SHORT = { start: 'start', predictor: 'pred', scanner: 'scan', completer: 'comp' };
</script>

<Traced strategy="earley" {sentence}>
  {#snippet children({ steps, tokens }, at)}
    {@const sets = Map.groupBy(steps.slice(0, at + 1).keys(), (index) => steps[index].set)}
    <!-- The states that a step combines may be sets apart, and out of sight. -->
    <div class="inference">
      {#each [...steps[at].from, at] as index, place (index)}
        {#if place > 0}<span class="muted">{index === at ? '⟹' : '+'}</span>{/if}
        <span class="markable {index === at ? 'current' : 'source'}">
          <span class="aside">S<sub>{steps[index].set}</sub></span>
          {steps[index].rule}<span class="muted">, {steps[index].origin}</span>
        </span>
      {/each}
    </div>
    <div class="sets">
      {#each sets as [set, members] (set)}
        <table class="dotted">
          <caption>
            <b>S<sub>{set}</sub></b>
            <span class="word muted" dir="auto">
              {set > 2 ? '…' : ''}
              {[...tokens, '$'].slice(0, set).slice(-2).join(' ')}
              <span class="dot">•</span>
              {[...tokens, '$'].at(set) ?? ''}
            </span>
          </caption>
          <tbody>
            {#each members as index (index)}
              {@const { rule, origin, operation, from, repeats, complete } = steps[index]}
              <tr
                class="markable {markOf(index, at, steps[at].from)}"
                aria-current={index === at ? 'step' : undefined}
                {@attach index === at && keepInSight}
              >
                <td class="aside index">{index + 1}</td>
                <td class="rule" class:complete class:muted={repeats !== null}>
                  {#if repeats === null}
                    {rule}<span class="muted">,&nbsp;{origin}</span>
                  {:else}
                    packed into {repeats + 1}
                  {/if}
                </td>
                <td class="aside">{SHORT[operation]} {from.map((step) => step + 1).join('+')}</td>
              </tr>
            {/each}
          </tbody>
        </table>
      {/each}
    </div>
  {/snippet}
</Traced>

<style>
  .inference {
    position: sticky;
    top: calc(-1 * var(--space-4));
    display: flex;
    flex-wrap: wrap;
    align-items: baseline;
    gap: 0.3em 0.5em;
    margin: -0.4em calc(-1 * var(--space-4)) 0.5em;
    padding: 0.4em var(--space-4);
    border-bottom: 1px solid var(--border);
    background: var(--bg);
  }
  .inference .markable {
    padding: 0 0.4em;
  }
  .sets {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(100%, 16.6em), 1fr));
    align-items: start;
    gap: 0.7em 0.8em;
  }
  caption {
    display: block;
    margin-bottom: 0.15em;
    padding: 0 0.3em 0.15em;
    border-bottom: 1px solid var(--border-strong);
    text-align: left;
  }
  b {
    margin-right: 0.4em;
  }
  sub {
    line-height: 0;
  }
  .dot {
    color: var(--accent);
  }
  tr {
    scroll-margin-top: 1.5em;
  }
</style>
