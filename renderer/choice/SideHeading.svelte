<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import { download } from '../download.ts';

  interface Props {
    title: string;
    /** Of the table and its file. */
    name: string;
    busy: boolean;
    /** Absent while the table is empty. */
    csv: (() => string) | undefined;
  }

  const { title, name, busy, csv }: Props = $props();
</script>

<div class="heading">
  <h2 class="caption">{title}</h2>
  {#if busy}<span class="late"><span class="spinner"></span></span>{/if}
  <span class="spacer"></span>
  {#if csv}
    <button
      class="button quiet small"
      aria-label="Export {name} as CSV"
      disabled={busy}
      onclick={() => download(`${name}.csv`, csv())}
    >
      <Download size={14} />CSV
    </button>
  {/if}
</div>

<style>
  .heading {
    display: flex;
    flex: none;
    align-items: center;
    gap: var(--space-2);
    height: 32px;
    padding: 0 var(--space-1) 0 var(--space-3);
  }

  /* Most answers arrive before this shows. */
  .late {
    display: flex;
    animation: appear 150ms 300ms backwards;
  }

  @keyframes appear {
    from {
      opacity: 0;
    }
  }
</style>
