<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { Dialog } from 'bits-ui';
  import type { Snippet } from 'svelte';

  interface Props {
    open?: boolean;
    title: string;
    description?: string;
    wide?: boolean;
    /** Enter in a field, or a submit button in the footer, calls this. */
    onsubmit?: () => void;
    onclose?: () => void;
    children?: Snippet;
    footer?: Snippet;
  }

  let {
    open = $bindable(true),
    title,
    description,
    wide = false,
    onsubmit,
    onclose,
    children,
    footer,
  }: Props = $props();

  let form: HTMLFormElement | undefined = $state();

  /** The focus starts on a control marked `data-first`, or else on the first. */
  function focusFirst(event: Event): void {
    const first = form?.querySelector<HTMLElement>('[data-first]');
    if (!first) return;
    event.preventDefault();
    first.focus();
  }

  function submit(event: SubmitEvent): void {
    event.preventDefault();
    // A dialog opened from another must not submit that one too.
    event.stopPropagation();
    onsubmit?.();
  }
</script>

<Dialog.Root bind:open onOpenChange={(now) => now || onclose?.()}>
  <Dialog.Portal>
    <Dialog.Overlay class="scrim" />
    <Dialog.Content preventScroll={false} onOpenAutoFocus={focusFirst}>
      {#snippet child({ props })}
        <div class="place">
          <div {...props} class="dialog popover" class:wide>
            <form bind:this={form} onsubmit={submit}>
              <div class="heading">
                <Dialog.Title level={2}>
                  {#snippet child({ props })}<h2 {...props}>{title}</h2>{/snippet}
                </Dialog.Title>
                {#if description}
                  <Dialog.Description>
                    {#snippet child({ props })}<p {...props}>{description}</p>{/snippet}
                  </Dialog.Description>
                {/if}
              </div>
              {#if children}<div class="body">{@render children()}</div>{/if}
              {#if footer}<div class="footer">{@render footer()}</div>{/if}
            </form>
            <div class="close">
              <Dialog.Close class="button quiet icon" aria-label="Close"><X size={16} /></Dialog.Close>
            </div>
          </div>
        </div>
      {/snippet}
    </Dialog.Content>
  </Dialog.Portal>
</Dialog.Root>

<style>
  :global(.scrim) {
    position: fixed;
    inset: 0;
    z-index: 40;
    background: var(--scrim);
  }
  .place {
    position: fixed;
    inset: var(--space-4);
    z-index: 50;
    display: flex;
    flex-direction: column;
    align-items: center;
    pointer-events: none;
  }
  /* The room above gives way to a tall dialog. */
  .place::before {
    content: '';
    flex: 0 1 7vh;
  }
  .dialog {
    position: relative;
    flex: none;
    width: min(500px, 92vw);
    pointer-events: auto;
    outline: none;
  }
  .wide {
    width: min(880px, 92vw);
  }
  form {
    display: flex;
    flex-direction: column;
    max-height: calc(100vh - 2 * var(--space-4) - 2px);
  }
  .heading {
    display: grid;
    gap: var(--space-1);
    padding: var(--space-4) 48px var(--space-3) var(--space-5);
    overflow-wrap: anywhere;
  }
  .heading p {
    color: var(--text-muted);
  }
  .body {
    display: flex;
    flex-direction: column;
    gap: var(--space-4);
    padding: var(--space-1) var(--space-5) var(--space-5);
    overflow: auto;
  }
  .footer {
    display: flex;
    align-items: center;
    justify-content: flex-end;
    gap: var(--space-2);
    padding: var(--space-3) var(--space-5);
    border-top: 1px solid var(--border);
  }
  .close {
    position: absolute;
    top: var(--space-3);
    right: var(--space-3);
  }
</style>
