<script lang="ts">
  import Flask from '@lucide/svelte/icons/flask-conical';
  import type { Sample } from '../../../main/api/items.ts';
  import { api } from '../../state/engine.ts';
  import { jobs } from '../../state/jobs.svelte.ts';
  import { navigate, route } from '../../state/route.svelte.ts';
  import { workspace } from '../../state/workspace.svelte.ts';
  import { grammarFromSample } from '../welcome/quick-start.ts';

  let busy = $state(false);

  async function load(sample: Sample): Promise<void> {
    busy = true;
    await jobs.attempt(sample.title, async () => {
      const item = await grammarFromSample(sample, api, (job, name) => jobs.outcome(job, name));
      if (!item || route.current?.view !== 'lab') return;
      navigate({ view: 'lab', grammar: item.id, text: sample.sentences.at(0) });
    });
    busy = false;
  }
</script>

<div class="empty">
  <Flask size={28} />
  <h2>Watch a parser work, step by step</h2>
  <p>The Lab needs a written grammar. Load one from the textbooks, or import your own.</p>
  <div class="samples">
    {#each workspace.samples.filter(({ kind }) => kind === 'grammar') as sample (sample.id)}
      <button class="card" disabled={busy} onclick={() => load(sample)}>
        <strong>{sample.title}</strong>
        <span class="words">{sample.sentences.at(0)}</span>
      </button>
    {/each}
  </div>
</div>

<style>
  .samples {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: var(--space-3);
    width: min(100%, 600px);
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
