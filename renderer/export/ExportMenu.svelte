<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import Menu from '../components/Menu.svelte';
  import { jobs } from '../state/jobs.svelte.ts';
  import type { Export } from './figures.ts';

  const { what, exports }: { what: string; exports: readonly Export[] } = $props();

  const items = $derived(
    exports.map(({ label, save }) => ({
      label,
      action: () => void jobs.attempt(`Export ${what}`, async () => save()),
    })),
  );
</script>

<Menu label="Export {what}" class="button quiet small" {items}>
  <Download size={14} /><span>Export</span>
</Menu>

<style>
  @container (width < 460px) {
    span {
      display: none;
    }
  }
</style>
