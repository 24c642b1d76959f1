<script lang="ts">
  import { dialog } from '../state/dialog.svelte.ts';
  import HeadTableDialog from '../tree/HeadTableDialog.svelte';
</script>

<HeadTableDialog bind:open={() => true, (open) => open || dialog.close()} />
