<script lang="ts">
  import type { Snippet } from 'svelte';
  import CsvButton from '../components/CsvButton.svelte';
  import { savingCsv } from '../export/csv.ts';

  interface Props {
    label: string;
    title?: string;
    /** Of the table and its file. */
    name: string;
    busy: boolean;
    error: string | null;
    /** Absent while the table is empty. */
    csv: (() => string) | undefined;
    /** The list's items. */
    children: Snippet;
  }

  const { label, title, name, busy, error, csv, children, ...attachments }: Props = $props();
</script>

<section aria-label={label} aria-busy={busy}>
  <div class="heading">
    <h2 class="caption">{title ?? label}</h2>
    {#if busy}<span class="late"><span class="spinner"></span></span>{/if}
    <span class="spacer"></span>
    {#if csv}<CsvButton what={name} disabled={busy} save={savingCsv(name, csv)} />{/if}
  </div>
  {#if error}<p class="error" role="alert">{error}</p>{/if}
  <ul {...attachments}>{@render children()}</ul>
</section>

<style>
  section {
    display: flex;
    flex: 1 1 0;
    flex-direction: column;
    min-height: 0;
  }

  section:not(:last-child) {
    border-bottom: 1px solid var(--border);
  }

  ul {
    margin: 0;
    padding: 0 var(--space-1) var(--space-1);
    overflow-y: auto;
    list-style: none;
  }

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
