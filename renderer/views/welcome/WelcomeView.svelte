<script lang="ts">
  import ArrowRight from '@lucide/svelte/icons/arrow-right';
  import Check from '@lucide/svelte/icons/check';
  import SquarePen from '@lucide/svelte/icons/square-pen';
  import Upload from '@lucide/svelte/icons/upload';
  import type { Sample } from '../../../main/api/items.ts';
  import { routeOf } from '../../items/kinds.ts';
  import { CREATE, NEW_GRAMMAR } from '../../shell/actions.ts';
  import { api } from '../../state/engine.ts';
  import { jobs } from '../../state/jobs.svelte.ts';
  import { navigate, route } from '../../state/route.svelte.ts';
  import { workspace } from '../../state/workspace.svelte.ts';
  import Offers from './Offers.svelte';
  import { grammarFromSample } from './quick-start.ts';
  import './cards.css';

  const EXAMPLES = 3;
  let starting: Sample | undefined = $state.raw();

  const steps = $derived([
    {
      title: 'Load a treebank',
      text: 'Trees in any common format, from files, a folder or an archive.',
      done: workspace.treebanks.length > 0,
      ready: true,
      ...CREATE.corpus,
    },
    {
      title: 'Estimate a grammar',
      text: 'Its rules and their probabilities, counted from the trees.',
      done: workspace.grammars.some(({ training }) => training !== null),
      ready: workspace.treebanks.length > 0,
      ...CREATE.grammar,
    },
    {
      title: 'Parse',
      text: 'Best parses, ambiguity and scores, a row a sentence.',
      done: workspace.runs.length > 0,
      ready: workspace.grammars.length > 0 && workspace.corpora.length > 0,
      ...CREATE.run,
    },
  ]);

  async function start(sample: Sample, text?: string): Promise<void> {
    starting = sample;
    await jobs.attempt(sample.title, async () => {
      const grammar = await grammarFromSample(sample, api, (job, name) => jobs.outcome(job, name));
      if (!grammar || route.current?.view !== 'welcome') return;
      navigate(sample.kind === 'grammar' ? routeOf(grammar) : { view: 'parse', grammar: grammar.id, text });
    });
    starting = undefined;
  }
</script>

<div class="page">
  <div class="column">
    <header>
      <h1>Welcome to Coppice</h1>
      <p class="muted">
        Write a grammar or estimate one from a treebank, and see every way it reads a sentence.
      </p>
    </header>

    {#each workspace.samples.filter(({ kind }) => kind === 'corpus') as sample (sample.id)}
      <section class="card sample" aria-label={sample.title}>
        <div class="about">
          <h2>
            {sample.title}
            <span class="badge">model-labelled</span>
          </h2>
          <p class="muted">{sample.description}</p>
          <button
            class="button primary"
            disabled={starting !== undefined}
            onclick={() => start(sample, sample.sentences[0])}
          >
            Try the sample
            {#if starting === sample}<span class="spinner"></span>{:else}<ArrowRight size={14} />{/if}
          </button>
        </div>
        <div class="examples">
          <h3 class="caption">Or start from an ambiguous sentence</h3>
          {#each sample.sentences.slice(0, EXAMPLES) as text (text)}
            <button class="words" disabled={starting !== undefined} onclick={() => start(sample, text)}>
              {text}
            </button>
          {/each}
        </div>
      </section>
    {/each}

    <section aria-labelledby="written">
      <h2 id="written" class="caption">Written grammars</h2>
      <div class="grammars">
        <button class="button" onclick={NEW_GRAMMAR.action}>
          <SquarePen size={14} />{NEW_GRAMMAR.label}
        </button>
        {#each workspace.samples.filter(({ kind }) => kind === 'grammar') as sample (sample.id)}
          <button
            class="button grammar"
            title={sample.description}
            disabled={starting !== undefined}
            onclick={() => start(sample)}
          >
            {sample.title}
          </button>
        {/each}
      </div>
    </section>

    <section aria-labelledby="own-data">
      <h2 id="own-data" class="caption">With your own data</h2>
      <ol class="cards">
        {#each steps as { title, text, done, ready, label, action }, i (title)}
          <li class="card">
            <h3>
              <span class="step number" class:done>
                {#if done}<Check size={12} strokeWidth={3} /><span class="visually-hidden">
                    Done:
                  </span>{:else}{i + 1}{/if}
              </span>
              {title}
            </h3>
            <p class="muted">{text}</p>
            <button class="button" disabled={!ready} onclick={action}>{label}</button>
          </li>
        {/each}
      </ol>
    </section>

    <Offers />

    <button class="zone muted" onclick={CREATE.corpus.action}>
      <Upload size={16} />Drop treebank files, a folder or a grammar anywhere in the window
    </button>
  </div>
</div>

<style>
  .page {
    display: flex;
    flex: 1;
    padding: var(--space-4) var(--space-6);
    overflow: auto;
  }
  .column {
    display: grid;
    gap: var(--space-4);
    width: min(760px, 100%);
    margin: auto;
  }
  h1 {
    margin-bottom: var(--space-1);
    font-size: var(--text-2xl);
  }
  header p {
    font-size: var(--text-lg);
  }
  .sample {
    display: grid;
    grid-template-columns: 1fr 1fr;
    overflow: hidden;
  }
  .about,
  li {
    display: flex;
    flex-direction: column;
    align-items: flex-start;
    gap: var(--space-2);
  }
  .about {
    padding: var(--space-5);
  }
  .about h2,
  li h3 {
    display: flex;
    align-items: center;
    gap: var(--space-2);
  }
  :is(.about, li) p {
    flex: 1;
    margin-bottom: var(--space-1);
  }
  .examples {
    display: grid;
    align-content: center;
    padding: var(--space-4);
    border-left: 1px solid var(--border);
    background: var(--bg-subtle);
  }
  .examples > * {
    padding: 6px var(--space-2);
    border-radius: var(--radius);
    text-align: left;
  }
  .examples button:hover {
    background: var(--bg-active);
  }
  .grammars {
    display: grid;
    grid-template-columns: repeat(4, 1fr);
    gap: 6px;
    margin-top: var(--space-2);
  }
  .grammar {
    padding-inline: var(--space-2);
    border-color: var(--border);
    background: var(--bg-subtle);
    box-shadow: none;
    font-weight: 400;
  }
  .grammars :global(svg) {
    color: var(--text-muted);
  }
  li {
    padding: var(--space-4);
  }
  .step {
    display: grid;
    place-items: center;
    width: 20px;
    height: 20px;
    border-radius: 50%;
    background: var(--bg-active);
    font-size: var(--text-xs);
  }
  .done {
    background: var(--accent);
    color: var(--on-accent);
  }
  .zone {
    display: flex;
    align-items: center;
    justify-content: center;
    gap: var(--space-2);
    width: 100%;
    height: 48px;
    border: 1px dashed var(--border-strong);
    border-radius: var(--radius-lg);
  }
  .zone:hover {
    background: var(--bg-subtle);
  }
</style>
