<script lang="ts">
  import type { Example } from './examples.ts';

  interface Props {
    caption: string;
    examples: readonly Example[];
    onpick: (text: string) => void;
  }

  const { caption, examples, onpick }: Props = $props();
</script>

{#if examples.length > 0}
  <div class="examples" role="group" aria-label="Examples">
    <span class="caption">{caption}</span>
    {#each examples as { text, starred } (text)}
      <button class="words" dir="auto" onclick={() => onpick(text)}>
        {#if starred}<span class="muted" title="Should have no parse">*</span>{/if}{text}
      </button>
    {/each}
  </div>
{/if}

<style>
  .examples {
    display: grid;
    gap: 6px;
    width: min(100%, 480px);
    margin-top: var(--space-4);
  }

  button {
    padding: 6px var(--space-3);
    border: 1px solid var(--border);
    border-radius: var(--radius);
    color: var(--text);
    text-align: start;
  }

  button:hover {
    border-color: var(--border-strong);
    background: var(--bg-subtle);
  }
</style>
