<script lang="ts">
  import { type Lattice, sentenceLattice } from '../../../core/lattice/lattice.ts';
  import Loaded from '../../components/Loaded.svelte';
  import AutomatonView from '../../graph/AutomatonView.svelte';
  import { api } from '../../state/engine.ts';
  import { loader } from '../../state/loader.svelte.ts';
  import type { TabProps } from './tabs.ts';

  const { sentence }: TabProps = $props();

  async function read(): Promise<Lattice> {
    if (sentence.input === 'lattice') return api.lattice({ text: sentence.text });
    const { tokens } = await api.parse({ ...sentence, options: { best: 1, bestOnly: true } });
    return sentenceLattice(tokens);
  }

  const automaton = loader(read);
</script>

<Loaded from={automaton}>
  {#snippet children(lattice)}<AutomatonView {lattice} />{/snippet}
</Loaded>
{#if sentence.input !== 'lattice'}
  <p class="hint">
    A sentence is an automaton with one path. For more, set the input to Lattice and type, say,
    <code>the (cat|dog) (often)? sleeps</code>
  </p>
{/if}

<style>
  p {
    padding: var(--space-3) var(--space-4);
    border-top: 1px solid var(--border);
  }
</style>
