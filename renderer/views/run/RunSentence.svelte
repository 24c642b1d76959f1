<script lang="ts">
  import type { RunItem } from '../../../main/api/items.ts';
  import Loaded from '../../components/Loaded.svelte';
  import { api } from '../../state/engine.ts';
  import { loader } from '../../state/loader.svelte.ts';
  import AnalysisPane from '../parse/AnalysisPane.svelte';

  const { item, sentence }: { item: RunItem; sentence?: number } = $props();
  const run = $derived(item.id);

  const result = loader(() => {
    if (sentence === undefined) return undefined;
    const asked = { run, id: sentence };
    return api.runSentence(asked).then((found) => ({ ...found, asked }));
  });
</script>

<Loaded from={result} idle="Select a sentence to see its parses.">
  {#snippet children({ analysis, gold, asked })}
    <AnalysisPane
      {analysis}
      {gold}
      stored={asked}
      asked={item.options.best}
      grammar={item.grammar}
      tagged={item.options.goldTags}
      reparse={item.grammar === null ? undefined : (options) => api.reparse({ ...asked, options })}
    />
  {/snippet}
</Loaded>
