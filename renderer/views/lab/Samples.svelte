<script lang="ts">
  import Flask from '@lucide/svelte/icons/flask-conical';
  import type { Sample } from '../../../main/api/items.ts';
  import { workspace } from '../../state/workspace.svelte.ts';
  import { openSample } from './open-sample.ts';

  const { tab }: { tab?: string } = $props();
  let busy = $state(false);

  async function load(sample: Sample): Promise<void> {
    busy = true;
    await openSample(sample, tab);
    busy = false;
  }
</script>

<div class="empty">
  <Flask size={28} />
  <h2>Watch a parser work, step by step</h2>
  <p>A parser needs a written grammar. Load a sample, or import your own.</p>
  <div class="samples">
    {#each workspace.samples.filter(({ kind }) => kind === 'grammar') as sample (sample.id)}
      <button class="card" disabled={busy} onclick={() => load(sample)}>
        <strong>{sample.title}</strong>
        <span class="words truncate">{sample.sentences.at(0)}</span>
      </button>
    {/each}
  </div>
</div>

<style>
  .samples {
    display: grid;
    grid-template-columns: repeat(3, minmax(0, 1fr));
    gap: var(--space-3);
    width: min(100%, 760px);
    margin-top: var(--space-4);
  }
  button {
    display: grid;
    padding: var(--space-3) var(--space-4);
    text-align: left;
  }
  button:hover {
    border-color: var(--accent);
  }
  strong {
    color: var(--text);
    font-weight: 600;
  }
</style>
