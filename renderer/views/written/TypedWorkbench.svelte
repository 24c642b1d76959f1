<script lang="ts">
  import { tick, untrack } from 'svelte';
  import type { Diagnostic } from '../../../core/grammar/diagnostic.ts';
  import type { GrammarItem } from '../../../main/api/items.ts';
  import { rangeOf, tally } from '../../editor/findings.ts';
  import TextEditor from '../../editor/TextEditor.svelte';
  import type { TypedDraft } from '../../editor/typed-draft.svelte.ts';
  import EditingTools from './EditingTools.svelte';
  import { typedChecking } from './typed-checking.svelte.ts';
  import WorkbenchPanes from './WorkbenchPanes.svelte';

  const props: { item: GrammarItem; draft: TypedDraft; save: () => void } = $props();
  const draft = untrack(() => props.draft);
  const { check, tests } = typedChecking(draft);
  const buffer = $derived.by(() => {
    const { shown } = draft;
    return untrack(() => draft.bufferOf(shown));
  });

  function describe(name: string): string {
    const found = tally(check.value?.diagnostics.filter(({ file }) => file === name) ?? []);
    const notes = [...(draft.changed.includes(name) ? ['unsaved'] : []), ...found.map(({ text }) => text)];
    return [name, ...notes].join(' · ');
  }

  async function show(finding: Diagnostic): Promise<void> {
    if (finding.file === undefined || !draft.names.includes(finding.file)) return;
    draft.shown = finding.file;
    await tick();
    const range = rangeOf(finding, buffer.doc);
    if (range) buffer.select(range);
  }
</script>

<WorkbenchPanes item={props.item} {draft} {check} {tests} onfinding={show}>
  <EditingTools
    {buffer}
    {draft}
    save={props.save}
    revert={draft.changed.includes(draft.shown) ? () => draft.revert(draft.shown) : undefined}
  >
    <select class="field" aria-label="File" bind:value={draft.shown}>
      {#each draft.names as name (name)}<option value={name}>{describe(name)}</option>{/each}
    </select>
  </EditingTools>
  {#if draft.overtaken.length > 0}
    <p class="notice warning" role="alert">
      Another text was stored for {draft.overtaken.join(', ')} since you began. Save replaces it with yours, and
      Revert shows it.
    </p>
  {/if}
  <TextEditor {buffer} />
</WorkbenchPanes>

<style>
  select {
    flex: 0 1 200px;
    min-width: 0;
    height: 24px;
    padding-block: 0;
    text-overflow: ellipsis;
  }
  .notice {
    border-radius: 0;
  }
</style>
