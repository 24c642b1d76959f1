<script lang="ts">
  import { excerptOf } from './excerpt.ts';

  let { message, text }: { message: string; text: string } = $props();

  const excerpt = $derived(excerptOf(message, text));
</script>

<div class="error" role="alert">
  <p>{message}</p>
  {#if excerpt}
    <p class="excerpt mono">
      <span class="muted">{excerpt.line}</span><span>
        {excerpt.before}<mark>{excerpt.at}</mark>{excerpt.after}
      </span>
    </p>
  {/if}
</div>

<style>
  .error {
    display: grid;
    gap: var(--space-2);
    margin: var(--space-4);
    padding: var(--space-3);
  }

  .excerpt {
    display: flex;
    gap: var(--space-3);
    padding: var(--space-2) var(--space-3);
    border-radius: var(--radius-sm);
    background: var(--bg);
    color: var(--text);
    font-size: var(--text-md);
    white-space: pre-wrap;
  }

  mark {
    background: var(--danger);
    color: var(--bg);
  }
</style>
