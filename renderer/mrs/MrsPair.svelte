<script lang="ts">
  import type { MrsComparison } from '../../core/mrs/differences.ts';
  import type { Mrs } from '../../core/mrs/mrs.ts';
  import Pair from '../panes/Pair.svelte';
  import MrsView from './MrsView.svelte';
  import { VariablePointer } from './pointer.svelte.ts';

  interface Props {
    a: Mrs;
    /** Of `a` with the other. */
    comparison: MrsComparison;
    titleA: string;
    titleB: string;
  }

  let { a, comparison, titleA, titleB }: Props = $props();

  const pointer = new VariablePointer();
  const { renamed, differences } = $derived(comparison);
  const placesOn = (side: 'a' | 'b'): Set<string | null> =>
    new Set(differences.map(({ places }) => places[side]));
</script>

{#if differences.length > 0}
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls by keyboard) -->
  <section aria-label="Differences of the MRSs" tabindex="0">
    <table>
      <thead class="caption">
        <tr><th>Where</th><th>{titleA}</th><th>{titleB}</th></tr>
      </thead>
      <tbody>
        {#each differences as { subject, a: own, b: other }, at (at)}
          <tr>
            <th scope="row">{subject}</th>
            {#each [own, other] as value, side (side)}
              <td class={value === null ? 'muted' : 'mono'}>{value ?? 'none'}</td>
            {/each}
          </tr>
        {/each}
      </tbody>
    </table>
  </section>
{/if}
<Pair>
  <MrsView mrs={a} title={titleA} name="mrs-a" side="a" differing={placesOn('a')} {pointer} />
  <MrsView mrs={renamed} title={titleB} name="mrs-b" side="b" differing={placesOn('b')} {pointer} />
</Pair>

<style>
  section {
    flex: none;
    max-height: 24%;
    padding: var(--space-1) var(--space-4);
    overflow-y: auto;
    border-bottom: 1px solid var(--border);
    outline-offset: -2px;
  }

  table {
    border-collapse: collapse;
    font-size: var(--text-sm);
  }

  th,
  td {
    padding: 1px var(--space-5) 1px 0;
    font-size: inherit;
    font-weight: inherit;
    text-align: left;
    vertical-align: baseline;
    overflow-wrap: break-word;
  }
</style>
