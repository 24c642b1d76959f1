<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import { untrack } from 'svelte';
  import type { Diagnostic } from '../../../core/grammar/diagnostic.ts';
  import type { GrammarItem } from '../../../main/api/items.ts';
  import Menu from '../../components/Menu.svelte';
  import type { Draft } from '../../editor/draft.svelte.ts';
  import { rangeOf } from '../../editor/findings.ts';
  import TextEditor from '../../editor/TextEditor.svelte';
  import { checking } from './checking.svelte.ts';
  import EditingTools from './EditingTools.svelte';
  import { transformations } from './transformations.ts';
  import WorkbenchPanes from './WorkbenchPanes.svelte';

  const { item, draft, save }: { item: GrammarItem; draft: Draft; save: () => void } = $props();

  const { check, tests } = checking(untrack(() => draft));
  const actions = $derived(transformations(item, draft, check.value));

  function show(finding: Diagnostic): void {
    const range = rangeOf(finding, draft.text.doc);
    if (range) draft.text.select(range);
  }
</script>

<WorkbenchPanes {item} {draft} {check} {tests} onfinding={show}>
  <EditingTools buffer={draft.text} {draft} {save} revert={draft.dirty ? () => draft.revert() : undefined}>
    {#if actions.length > 0}
      <Menu label="Transform" class="button quiet small" items={actions}>
        Transform<ChevronDown size={14} />
      </Menu>
    {/if}
  </EditingTools>
  {#if draft.overtaken}
    <p class="notice warning" role="alert">
      Another text was saved for this grammar since you began. Save replaces it with yours, and Revert shows
      it.
    </p>
  {/if}
  <TextEditor buffer={draft.text} />
</WorkbenchPanes>

<style>
  .notice {
    border-radius: 0;
  }
</style>
