<script lang="ts">
  import { dialog } from '../state/dialog.svelte.ts';
  import ImportDialog from './ImportDialog.svelte';

  const { what = 'treebank' }: { what?: string } = $props();
</script>

<p class="notice warning">
  There is no {what} yet.
  <button type="button" class="link" onclick={() => dialog.open(ImportDialog, {})}>Import one first…</button>
</p>
