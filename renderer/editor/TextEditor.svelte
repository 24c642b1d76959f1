<script lang="ts">
  import { untrack } from 'svelte';
  import type { TextBuffer } from './buffer.svelte.ts';
  import './editor.css';

  const { buffer, prose = false }: { buffer: TextBuffer; prose?: boolean } = $props();
  const shown = $derived(buffer);

  function show(parent: HTMLElement): () => void {
    const current = shown;
    return untrack(() => current.mount(parent));
  }
</script>

<div class={['text-editor', { prose }]} {@attach show}></div>
