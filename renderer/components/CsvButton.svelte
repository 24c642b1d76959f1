<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import { jobs } from '../state/jobs.svelte.ts';

  interface Props {
    /** What is exported: `sentences`. */
    what: string;
    title?: string;
    disabled?: boolean;
    save: () => Promise<void>;
  }

  const { what, title, disabled = false, save }: Props = $props();
  let saving = $state(false);

  // It is not disabled meanwhile, as that would take the focus from it.
  async function press(): Promise<void> {
    if (saving) return;
    saving = true;
    await jobs.attempt('Export CSV', save);
    saving = false;
  }
</script>

<button class="button quiet small" aria-label="Export {what} as CSV" {title} {disabled} onclick={press}>
  {#if saving}<span class="spinner"></span>{:else}<Download size={14} />{/if}CSV
</button>
