<script lang="ts">
  import { jobs } from '../state/jobs.svelte.ts';
  import { workspace } from '../state/workspace.svelte.ts';
  import { freeName } from './names.ts';

  /** The name follows `suggestion` until the user types one. */
  const { suggestion }: { suggestion: string } = $props();
  let typed: string | undefined = $state();
  const suggested = $derived(freeName(suggestion, [...workspace.names, ...jobs.pendingNames]));

  export function chosen(): string {
    return typed?.trim() || suggested;
  }
</script>

<label class="labelled">
  Name
  <input
    class="field"
    spellcheck="false"
    placeholder={suggested}
    bind:value={() => typed ?? suggested, (name) => (typed = name)}
  />
</label>
