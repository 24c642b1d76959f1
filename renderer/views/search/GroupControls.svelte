<script lang="ts">
  import { choiceOf, groupOf, keysFor, titleOf } from './groups.ts';

  interface Props {
    names: readonly string[];
    group: string | undefined;
    onchange: (group: string | undefined) => void;
  }

  const { names, group, onchange }: Props = $props();
  const choice = $derived(choiceOf(group));
</script>

<label class="check">
  <span class="hint">Group by</span>
  <select class="field" bind:value={() => choice.key, (key) => onchange(groupOf({ ...choice, key }))}>
    <option value="">Nothing</option>
    {#each keysFor(names) as key (key)}<option value={key}>{titleOf(key)}</option>{/each}
  </select>
</label>
<label class="check">
  <input
    type="checkbox"
    bind:checked={() => choice.byDocument, (byDocument) => onchange(groupOf({ ...choice, byDocument }))}
  />By document
</label>

<style>
  label {
    flex: none;
  }
  select {
    max-width: 170px;
  }
</style>
