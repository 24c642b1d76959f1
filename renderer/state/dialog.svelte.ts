import type { Component } from 'svelte';

interface OpenDialog {
  readonly component: Component<Record<string, unknown>>;
  readonly props: Record<string, unknown>;
}

let current: OpenDialog | null = $state.raw(null);

/** The one dialog that the window shows. */
export const dialog = {
  get current(): OpenDialog | null {
    return current;
  },
  open<P extends object>(component: Component<P>, props: NoInfer<P>): void {
    current = { component, props } as unknown as OpenDialog;
  },
  close(): void {
    current = null;
  },
};
