<script lang="ts">
  import { routeOf } from '../items/kinds.ts';
  import { toHash } from '../state/address.ts';
  import { workspace } from '../state/workspace.svelte.ts';

  /** `name` stands in once the item has left the workspace. */
  const { id, name }: { id: number | null; name: string } = $props();
  const item = $derived(workspace.find(id));
</script>

{#if item}<a href={toHash(routeOf(item))}>{item.name}</a>{:else}{name}{/if}
