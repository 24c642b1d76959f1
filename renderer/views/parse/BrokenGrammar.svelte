<script lang="ts">
  import type { GrammarItem } from '../../../main/api/items.ts';
  import { navigate } from '../../state/route.svelte.ts';
  import { counted } from '../../wording.ts';

  const { item }: { item: GrammarItem } = $props();
</script>

<div class="empty">
  <h2>{item.name} has {counted(item.errors, 'error')}</h2>
  <p>It can parse once its text is mended.</p>
  <button class="button" onclick={() => navigate({ view: 'grammar', id: item.id })}>Open the grammar</button>
</div>
