<script lang="ts">
  import type { RegressionRow } from '../../../core/experiments/regression.ts';
  import Loaded from '../../components/Loaded.svelte';
  import Segmented from '../../components/Segmented.svelte';
  import { toHash } from '../../state/address.ts';
  import { api } from '../../state/engine.ts';
  import { loader } from '../../state/loader.svelte.ts';
  import AnalysisPane from '../parse/AnalysisPane.svelte';
  import RunSentence from '../run/RunSentence.svelte';
  import type { Route } from '../views.ts';
  import type { Version } from './regression-content.ts';

  const { a, b, row, input }: { a: Version; b: Version; row: RegressionRow; input: 'text' | 'tokens' } =
    $props();
  const LISTED = 10;

  // Each sentence opens under a version that parses it, where there is one.
  let side: 'a' | 'b' = $derived(row.statusB !== 'parsed' && row.statusA === 'parsed' ? 'a' : 'b');
  const item = $derived(side === 'a' ? a : b);
  const sentence = $derived(side === 'a' ? row.id : row.idB);
  const route: Route = $derived(
    item.kind === 'run'
      ? { view: 'run', id: item.id, sentence }
      : { view: 'parse', grammar: item.id, text: row.sentence, input: input === 'text' ? undefined : input },
  );

  const result = loader(() => {
    if (item.kind === 'run') return undefined;
    const typed = { grammar: item.id, text: row.sentence, input };
    return api.parse({ ...typed, options: { best: LISTED } }).then((analysis) => ({ analysis, typed }));
  });
</script>

<div class="fill">
  <div class="toolbar">
    <Segmented
      label="Version"
      options={[
        { value: 'a' as const, label: `A: ${a.name}` },
        { value: 'b' as const, label: `B: ${b.name}` },
      ]}
      value={side}
      onchange={(value) => (side = value)}
    />
    <span class="spacer"></span>
    <a class="button small" href={toHash(route)}>Open in {item.kind === 'run' ? 'the run' : 'Parse'}</a>
  </div>
  {#if item.kind === 'run'}
    <RunSentence {item} {sentence} />
  {:else}
    <Loaded from={result}>
      {#snippet children({ analysis, typed })}
        <AnalysisPane
          {analysis}
          asked={LISTED}
          grammar={typed.grammar}
          tagged={false}
          reparse={(options) => api.parse({ ...typed, options })}
        />
      {/snippet}
    </Loaded>
  {/if}
</div>
