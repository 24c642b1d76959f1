<script lang="ts">
  import { SAMPLE_RANGE } from '../../../core/evaluation/bootstrap.ts';

  let { samples = $bindable(), seed = $bindable() }: { samples: number; seed: number } = $props();

  /** A field keeps its last good value. */
  function valid(field: HTMLInputElement, last: number): number {
    if (!field.reportValidity()) field.value = String(last);
    return field.valueAsNumber;
  }
</script>

<label class="check hint">
  Bootstrap samples
  <input
    class="field"
    type="number"
    required
    min={SAMPLE_RANGE[0]}
    max={SAMPLE_RANGE[1]}
    value={samples}
    onchange={({ currentTarget }) => (samples = valid(currentTarget, samples))}
  />
</label>
<label class="check hint">
  Seed
  <input
    class="field"
    type="number"
    required
    min="0"
    max={2 ** 32 - 1}
    value={seed}
    onchange={({ currentTarget }) => (seed = valid(currentTarget, seed))}
  />
</label>

<style>
  label {
    flex: none;
    margin-left: var(--space-2);
  }
  input {
    width: 76px;
    color: var(--text);
  }
</style>
