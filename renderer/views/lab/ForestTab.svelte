<script lang="ts">
  import ForestPane from '../parse/ForestPane.svelte';
  import type { TabProps } from './tabs.ts';

  const { sentence }: TabProps = $props();
</script>

<ForestPane {sentence} />
