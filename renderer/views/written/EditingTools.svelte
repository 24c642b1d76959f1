<script lang="ts">
  import { redo, undo } from '@codemirror/commands';
  import { openSearchPanel } from '@codemirror/search';
  import Redo from '@lucide/svelte/icons/redo-2';
  import Search from '@lucide/svelte/icons/search';
  import Undo from '@lucide/svelte/icons/undo-2';
  import type { Snippet } from 'svelte';
  import type { TextBuffer } from '../../editor/buffer.svelte.ts';

  interface Props {
    buffer: TextBuffer;
    draft: { readonly dirty: boolean; readonly saving: boolean };
    save: () => void;
    /** Absent while the text on show is the saved one. */
    revert?: () => void;
    children: Snippet;
  }

  const { buffer, draft, save, revert, children }: Props = $props();
  const COMMANDS = [
    { label: 'Undo', icon: Undo, command: undo },
    { label: 'Redo', icon: Redo, command: redo },
    { label: 'Find and replace', icon: Search, command: openSearchPanel },
  ];
</script>

<div class="toolbar">
  <div class="commands">
    {#each COMMANDS as { label, icon: Icon, command } (label)}
      <button
        class="button quiet small icon"
        aria-label={label}
        title={label}
        onclick={() => buffer.run(command)}
      >
        <Icon size={14} />
      </button>
    {/each}
  </div>
  {@render children()}
  <span class="state spacer hint truncate" role="status">{draft.dirty ? 'Unsaved changes' : 'Saved'}</span>
  {#if revert}
    <button class="button quiet small" title="Go back to the saved text. This can be undone" onclick={revert}>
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

<style>
  .commands {
    display: flex;
  }
  .state {
    text-align: right;
  }
</style>
