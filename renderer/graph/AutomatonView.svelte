<script lang="ts">
  import { hasCycle, isWeightedLattice, type Lattice } from '../../core/lattice/lattice.ts';
  import Loaded from '../components/Loaded.svelte';
  import { loader } from '../state/loader.svelte.ts';
  import { pageMeasure } from '../tree/measure.ts';
  import { counted } from '../wording.ts';
  import GraphView from './GraphView.svelte';

  let { lattice }: { lattice: Lattice } = $props();

  const drawer = loader(() => import('./draw-automaton.ts'));
  const summary = $derived(
    [
      `${counted(lattice.states, 'state')} and ${counted(lattice.arcs.length, 'arc')}`,
      hasCycle(lattice) ? ', with a cycle' : '',
      '. A double ring is a final state.',
      isWeightedLattice(lattice) ? ' Weights are probabilities, and 1 is left out.' : '',
    ].join(''),
  );
</script>

<Loaded from={drawer}>
  {#snippet children({ drawAutomaton })}
    {@const diagram = drawAutomaton(lattice, pageMeasure())}
    <GraphView
      {diagram}
      subject={lattice}
      title="Input automaton"
      name="automaton"
      {summary}
      notice={diagram.truncated
        ? 'This automaton is too large to draw whole, so only its start is shown.'
        : undefined}
    />
  {/snippet}
</Loaded>
