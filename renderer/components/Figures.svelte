<script lang="ts">
  import { toHash } from '../state/address.ts';
  import type { Figure } from './figure.ts';

  const { figures }: { figures: readonly Figure[] } = $props();
</script>

<dl>
  {#each figures as { label, value, hint, route } (label)}
    <div title={hint}>
      <dt class="caption">{label}</dt>
      <dd class="number">
        {#if route}<a href={toHash(route)} aria-label="{label}: {value}">{value}</a>{:else}{value}{/if}
      </dd>
    </div>
  {/each}
</dl>

<style>
  dl {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-2) var(--space-5);
  }
  dd {
    font-size: var(--text-lg);
    font-weight: 600;
    line-height: 1.2;
  }
  a:not(:hover) {
    color: inherit;
    text-decoration-style: dotted;
  }
</style>
