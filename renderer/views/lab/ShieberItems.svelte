<script lang="ts">
  import type { ShieberStep } from '../../../core/trace/shieber.ts';
  import type { Landmark } from './shieber-items.ts';
  import { keepInSight, markOf } from './stepping.ts';

  interface Props {
    steps: readonly ShieberStep[];
    at: number;
    landmarks: ReadonlyMap<number, Landmark>;
  }

  const { steps, at, landmarks }: Props = $props();
  const SHORT = { initial: 'start', prediction: 'pred', scanning: 'scan', completion: 'comp' };
  const numbers = (indices: readonly number[], between: string): string =>
    indices.map((index) => index + 1).join(between);
</script>

<table class="dotted" aria-label="Items">
  <tbody>
    {#each steps.slice(0, at + 1) as { start, end, rule, complete, operation, from, parents, blocked }, index (index)}
      {@const landmark = landmarks.get(index)}
      <tr
        class="markable {markOf(index, at, steps[at].from)}"
        aria-current={index === at ? 'step' : undefined}
        {@attach index === at && keepInSight}
      >
        <td class="aside index">{index + 1}</td>
        <td class="aside">{start}–{end}</td>
        <td class="rule">
          <span class:complete class:blocked>{rule}</span>
          {#if landmark}<span class={['badge', landmark === 'minimal' ? 'accent' : 'danger']}>
              {landmark}
            </span>{/if}
        </td>
        {#if parents.length > 0}<td class="aside" title="Its parents">↑{numbers(parents, ',')}</td>{/if}
        <td class="aside how">{SHORT[operation]} {numbers(from, '+')}</td>
      </tr>
    {/each}
  </tbody>
</table>

<style>
  tr {
    scroll-margin: 0.5em;
  }
  .how {
    min-width: 10ch;
  }
  .blocked {
    color: var(--text-muted);
    text-decoration: line-through;
  }
  .badge {
    font-size: 0.7em;
    line-height: 1.5;
  }
</style>
