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

  function submit(event: SubmitEvent): void {
    event.preventDefault();
    onsubmit?.();
  }
</script>

<Dialog.Root bind:open onOpenChange={(now) => now || onclose?.()}>
  <Dialog.Portal>
    <Dialog.Overlay>
      {#snippet child({ props })}<div {...props} style={undefined} class="overlay"></div>{/snippet}
    </Dialog.Overlay>
    <Dialog.Content preventScroll={false}>
      {#snippet child({ props })}
        <div {...props} style={undefined} class="dialog" class:wide>
          <form onsubmit={submit}>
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
            <Dialog.Close class="button ghost icon" aria-label="Close"><X size={16} /></Dialog.Close>
          </div>
        </div>
      {/snippet}
    </Dialog.Content>
  </Dialog.Portal>
</Dialog.Root>
