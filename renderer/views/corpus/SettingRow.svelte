<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    title: string;
    meaning: string;
    /** How it was guessed. Null when the user chose it. */
    guess: string | null;
    onreset: () => void;
    children: Snippet;
  }

  const { title, meaning, guess, onreset, children }: Props = $props();
  const uid = $props.id();
</script>

<section aria-labelledby={uid}>
  <div>
    <h2 id={uid}>{title}</h2>
    <p class="hint">{meaning}</p>
  </div>
  <div class="control">
    <p class="origin">
      {#if guess === null}
        <span class="badge accent">Set by you</span>
        <button type="button" class="link" onclick={onreset}>Go back to the guess</button>
      {:else}
        <span class="badge">Guessed</span>
        <span class="hint">{guess[0].toUpperCase()}{guess.slice(1)}.</span>
      {/if}
    </p>
    {@render children()}
  </div>
</section>

<style>
  section {
    display: grid;
    grid-template-columns: minmax(140px, 220px) minmax(0, 1fr);
    gap: var(--space-5);
    padding: var(--space-4) 0;
  }
  section:not(:last-child) {
    border-bottom: 1px solid var(--border);
  }
  h2 {
    margin-bottom: var(--space-1);
    font-size: inherit;
    font-weight: 600;
  }
  .control {
    display: grid;
    align-content: start;
    gap: var(--space-2);
  }
  .origin {
    display: flex;
    align-items: baseline;
    gap: var(--space-2);
  }
  .badge {
    flex: none;
  }
</style>
