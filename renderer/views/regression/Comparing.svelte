<script lang="ts">
  import type { Source } from '../../../main/api/api.ts';
  import Loaded from '../../components/Loaded.svelte';
  import { loader } from '../../state/loader.svelte.ts';
  import type { ParametersOf } from '../views.ts';
  import Changes from './Changes.svelte';
  import { compareVersions, haveTestSentences } from './compare-versions.ts';
  import type { Version } from './regression-content.ts';

  interface Props extends Pick<ParametersOf<'regression'>, 'corpus' | 'show' | 'sentence'> {
    a: Version;
    b: Version;
    suite?: Source;
  }

  const { a, b, corpus, suite, show, sentence }: Props = $props();

  // Items are replaced whenever the workspace changes, and only an edit calls for parsing again.
  const [idA, idB] = $derived([a.id, b.id]);
  const revisions = $derived([a, b].map((item) => (item.kind === 'grammar' ? item.revision : 0)).join());
  const onStored = $derived(a.kind === 'grammar' && corpus === undefined && suite === undefined);

  const result = loader(async () => {
    void revisions;
    const request = { a: idA, b: idB, corpus, suite };
    return onStored && !(await haveTestSentences([idA, idB])) ? null : compareVersions(request);
  });
</script>

<Loaded from={result} waiting="Parsing with both versions…">
  {#snippet children(found)}
    {#if found}
      <Changes {a} {b} {corpus} {show} {sentence} {...found} />
    {:else}
      <div class="empty">
        <h2>Neither grammar has test sentences</h2>
        <p>Choose a corpus or a test suite above, or write some beside either grammar in its editor.</p>
      </div>
    {/if}
  {/snippet}
</Loaded>
