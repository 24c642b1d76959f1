<script lang="ts">
  import Minus from '@lucide/svelte/icons/minus';
  import Plus from '@lucide/svelte/icons/plus';
  import Scan from '@lucide/svelte/icons/scan';

  let { onzoomin, onzoomout, onfit }: Record<'onzoomin' | 'onzoomout' | 'onfit', () => void> = $props();
</script>

<div class="zoom">
  <button class="button quiet small icon" aria-label="Zoom out" title="Zoom out (−)" onclick={onzoomout}>
    <Minus size={14} />
  </button>
  <button class="button quiet small icon" aria-label="Zoom in" title="Zoom in (+)" onclick={onzoomin}>
    <Plus size={14} />
  </button>
  <button class="button quiet small icon" aria-label="Fit" title="Fit the whole drawing (0)" onclick={onfit}>
    <Scan size={14} />
  </button>
</div>

<style>
  .zoom {
    position: absolute;
    top: var(--space-2);
    right: var(--space-2);
    display: flex;
    border: 1px solid var(--border);
    border-radius: calc(var(--radius) + 1px);
    background: var(--bg);
  }
</style>
