<script lang="ts">
  import type { Snippet } from 'svelte';
  import Dialog from '../components/Dialog.svelte';
  import { dialog } from '../state/dialog.svelte.ts';
  import { messageOf } from '../state/message.ts';

  interface Props {
    title: string;
    description?: string;
    /** The submit button's text. */
    verb: string;
    danger?: boolean;
    wide?: boolean;
    ready?: boolean;
    /** It opens with nothing left to enter, so the focus starts on the submit button. */
    filled?: boolean;
    /** The dialog closes when this succeeds. When it fails, the dialog says why and keeps what was entered. */
    act: () => Promise<void>;
    children?: Snippet;
  }

  const {
    title,
    description,
    verb,
    danger = false,
    wide = false,
    ready = true,
    filled = false,
    act,
    children,
  }: Props = $props();
  let busy = $state(false);
  let error: string | null = $state(null);

  async function submit(): Promise<void> {
    if (busy || !ready) return;
    const mine = dialog.current;
    busy = true;
    error = null;
    try {
      await act();
      if (dialog.current === mine) dialog.close();
    } catch (cause) {
      error = messageOf(cause);
    }
    busy = false;
  }
</script>

{#snippet body()}
  {@render children?.()}
  {#if error !== null}<p
      class="error"
      role="alert"
      {@attach (node) => node.scrollIntoView({ block: 'nearest' })}
    >
      {error}
    </p>{/if}
{/snippet}

<Dialog
  {title}
  {description}
  {wide}
  onsubmit={submit}
  onclose={() => dialog.close()}
  children={children || error !== null ? body : undefined}
>
  {#snippet footer()}
    <button type="button" class="button" onclick={() => dialog.close()}>Cancel</button>
    <button
      type="submit"
      class={['button', danger ? 'danger' : 'primary']}
      disabled={!ready}
      data-first={filled || undefined}
    >
      {#if busy}<span class="spinner"></span>{/if}{verb}
    </button>
  {/snippet}
</Dialog>
