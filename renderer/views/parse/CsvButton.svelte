<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import type { Analysis } from '../../../core/grammar/parser.ts';
  import { download } from '../../download.ts';
  import { parsesCsv } from './parses-csv.ts';

  let { analysis }: { analysis: Analysis } = $props();
</script>

<button
  class="button quiet small"
  aria-label="Export parses as CSV"
  title="Export these parses as CSV"
  onclick={() => download('parses.csv', parsesCsv(analysis))}
>
  <Download size={14} />CSV
</button>
