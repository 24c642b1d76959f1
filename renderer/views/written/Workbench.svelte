<script lang="ts">
  import { redo, undo } from '@codemirror/commands';
  import { openSearchPanel } from '@codemirror/search';
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import Redo from '@lucide/svelte/icons/redo-2';
  import Search from '@lucide/svelte/icons/search';
  import Undo from '@lucide/svelte/icons/undo-2';
  import { untrack } from 'svelte';
  import type { Diagnostic } from '../../../core/grammar/diagnostic.ts';
  import type { GrammarItem } from '../../../main/api/items.ts';
  import Menu from '../../components/Menu.svelte';
  import Split from '../../components/Split.svelte';
  import type { Draft } from '../../editor/draft.svelte.ts';
  import { rangeOf } from '../../editor/findings.ts';
  import TextEditor from '../../editor/TextEditor.svelte';
  import { checking } from './checking.svelte.ts';
  import Findings from './Findings.svelte';
  import TestSentences from './TestSentences.svelte';
  import { transformations } from './transformations.ts';

  const { item, draft, save }: { item: GrammarItem; draft: Draft; save: () => void } = $props();
  const COMMANDS = [
    { label: 'Undo', icon: Undo, command: undo },
    { label: 'Redo', icon: Redo, command: redo },
    { label: 'Find and replace', icon: Search, command: openSearchPanel },
  ];

  const { check, tests } = checking(untrack(() => draft));
  const actions = $derived(transformations(item, draft, check.value));

  function show(finding: Diagnostic): void {
    const range = rangeOf(finding, draft.text.doc);
    if (range) draft.text.select(range);
  }
</script>

{#snippet editor()}
  <div class="toolbar">
    <div class="commands">
      {#each COMMANDS as { label, icon: Icon, command } (label)}
        <button
          class="button quiet small icon"
          aria-label={label}
          title={label}
          onclick={() => draft.text.run(command)}
        >
          <Icon size={14} />
        </button>
      {/each}
    </div>
    {#if actions.length > 0}
      <Menu label="Transform" class="button quiet small" items={actions}>
        Transform<ChevronDown size={14} />
      </Menu>
    {/if}
    <span class="state spacer hint truncate" role="status">{draft.dirty ? 'Unsaved changes' : 'Saved'}</span>
    {#if draft.dirty}
      <button
        class="button quiet small"
        title="Go back to the saved text. This can be undone"
        onclick={() => draft.revert()}
      >
        Revert
      </button>
    {/if}
    <button
      class={['button small', { primary: draft.dirty }]}
      aria-keyshortcuts="Control+S Meta+S"
      disabled={!draft.dirty || draft.saving}
      onclick={save}
    >
      Save
    </button>
  </div>
  {#if draft.overtaken}
    <p class="notice warning" role="alert">
      Another text was saved for this grammar since you began. Save replaces it with yours, and Revert shows
      it.
    </p>
  {/if}
  <TextEditor buffer={draft.text} />
{/snippet}

{#snippet findings()}<Findings {check} onpick={show} />{/snippet}

<Split label="Grammar and test sentences" initial={55} sideBySide>
  {#snippet first()}<Split
      label="Text and findings"
      initial={74}
      first={editor}
      second={findings}
    />{/snippet}
  {#snippet second()}<TestSentences {item} {draft} {tests} checked={check.value !== undefined} />{/snippet}
</Split>

<style>
  .commands {
    display: flex;
  }
  .state {
    text-align: right;
  }
  .notice {
    border-radius: 0;
  }
</style>
