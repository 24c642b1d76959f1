<script lang="ts">
  import X from '@lucide/svelte/icons/x';

  const { label, onclear }: { label: string; onclear: () => void } = $props();
</script>

<button class="button small" aria-label="Remove the filter: {label}" onclick={onclear}>
  {label}<X size={12} />
</button>

<style>
  .button {
    border-color: transparent;
    background: var(--accent-soft);
    box-shadow: none;
    color: var(--accent);
  }
</style>
