<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import type { StepTable } from '../../../core/trace/steps.ts';
  import { download } from '../../download.ts';
  import { tableCsv } from './table-csv.ts';

  const { name, table }: { name: string; table: () => StepTable } = $props();
</script>

<button class="button" aria-label="Export CSV" onclick={() => download(`${name}.csv`, tableCsv(table()))}>
  <Download size={14} />CSV
</button>
