<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Diagnostic } from '../../../core/grammar/diagnostic.ts';
  import type { GrammarCheck } from '../../../main/api/api.ts';
  import type { GrammarItem } from '../../../main/api/items.ts';
  import Split from '../../components/Split.svelte';
  import type { Loader } from '../../state/loader.svelte.ts';
  import type { Checking, Tested } from './checking.svelte.ts';
  import Findings from './Findings.svelte';
  import TestSentences from './TestSentences.svelte';

  interface Props {
    item: GrammarItem;
    draft: Tested;
    check: Loader<GrammarCheck>;
    tests: Checking['tests'];
    onfinding: (finding: Diagnostic) => void;
    /** The editor with its tools. */
    children: Snippet;
  }

  const { item, draft, check, tests, onfinding, children }: Props = $props();
</script>

<Split label="Grammar and test sentences" initial={55} sideBySide>
  {#snippet first()}
    <Split label="Text and findings" initial={74} first={children}>
      {#snippet second()}<Findings {check} onpick={onfinding} />{/snippet}
    </Split>
  {/snippet}
  {#snippet second()}<TestSentences {item} {draft} {tests} checked={check.value !== undefined} />{/snippet}
</Split>
