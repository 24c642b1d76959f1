<script lang="ts">
  import Upload from '@lucide/svelte/icons/upload';
  import ImportDialog from '../dialogs/ImportDialog.svelte';
  import { fromDrop } from '../dialogs/picked-files.ts';
  import { dialog } from '../state/dialog.svelte.ts';
  import { jobs } from '../state/jobs.svelte.ts';

  let over = $state(false);

  function hover(event: DragEvent): void {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    over = true;
  }

  function drop(event: DragEvent): void {
    const transfer = event.dataTransfer;
    over = false;
    if (!transfer?.types.includes('Files')) return;
    event.preventDefault();
    void jobs.attempt('Import', async () => dialog.open(ImportDialog, { dropped: await fromDrop(transfer) }));
  }
</script>

<svelte:window ondragenter={hover} ondragover={hover} ondrop={drop} />

{#if over}
  <div
    class="target"
    role="presentation"
    ondragleave={() => (over = false)}
    onpointermove={() => (over = false)}
  >
    <div class="empty">
      <Upload size={28} />
      <h2>Drop to import</h2>
      <p>
        Treebank files, a folder of them, or a grammar (.cfg, .pcfg, .lpcfg, .fcfg, .patr, .lfg or exported)
      </p>
    </div>
  </div>
{/if}

<style>
  .target {
    position: fixed;
    inset: 0;
    z-index: 60;
    padding: var(--space-4);
    background: color-mix(in srgb, var(--bg) 92%, transparent);
  }
  .empty {
    border: 2px dashed var(--accent);
    border-radius: var(--radius-lg);
    pointer-events: none;
  }
</style>
