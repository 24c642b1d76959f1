<script lang="ts">
  import Loaded from '../../components/Loaded.svelte';
  import AutomatonView from '../../graph/AutomatonView.svelte';
  import { api } from '../../state/engine.ts';
  import { loader } from '../../state/loader.svelte.ts';

  let { text }: { text: string } = $props();

  const read = loader(() => api.lattice({ text }));
</script>

<Loaded from={read}>
  {#snippet children(lattice)}<AutomatonView {lattice} />{/snippet}
</Loaded>
