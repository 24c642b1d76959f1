<script lang="ts">
  import type { TypeDetail } from '../../../core/typed/browse/type-browser.ts';
  import Segmented from '../../components/Segmented.svelte';
  import StructureView from '../../structure/StructureView.svelte';
  import Facts from './Facts.svelte';

  const { type, onpick }: { type: TypeDetail; onpick: (name: string) => void } = $props();

  const FORMS = [
    { value: 'origins', label: 'Definition' },
    { value: 'matrix', label: 'Structure' },
  ] as const;

  const { name, glb, documentation, parents, introduces, definitions, facts, constraint } = $derived(type);
  let form = $state<(typeof FORMS)[number]['value']>('origins');
  let body: HTMLElement | undefined = $state();

  $effect(() => {
    void name;
    body?.scrollTo(0, 0);
  });

  /** The link is about to go, and the keyboard must not lose its place. */
  function follow(to: string): void {
    body?.focus({ preventScroll: true });
    onpick(to);
  }
</script>

<section class="fill" aria-label="The chosen type">
  <div class="toolbar">
    <h2 class="truncate" title={name}>{name}</h2>
    {#if glb}<span class="badge warning">GLB</span>{/if}
    <span class="spacer"></span>
    <Segmented label="Show" options={FORMS} value={form} onchange={(next) => (form = next)} />
  </div>
  {#if form === 'matrix'}
    <StructureView structure={constraint.structure} title="Full constraint" name="constraint" />
  {:else}
    <!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls) -->
    <div class="body" role="group" aria-label="Definition of {name}" tabindex="0" bind:this={body}>
      {#key name}
        {#if glb}
          <p class="muted">
            No file defines this type. Its parents have several most general subtypes in common, so Coppice
            made it to stand above them.
          </p>
        {:else if definitions.length === 0}
          <p class="muted">This type is built in.</p>
        {/if}
        {#if documentation}<p class="about">{documentation.replace(/(?<!\n)\n(?!\n)/g, ' ')}</p>{/if}
        <dl>
          {#if parents.length > 0}
            <dt>Parents</dt>
            <dd>
              {#each parents as parent (parent)}
                <button class="link" onclick={() => follow(parent)}>{parent}</button>
              {/each}
            </dd>
          {/if}
          {#if introduces.length > 0}
            <dt>Introduces</dt>
            <dd>{introduces.join(', ')}</dd>
          {/if}
        </dl>
        {#each definitions as { file, line, text }, at (at)}
          <h3>{at === 0 ? 'As written' : 'Addendum'} <span class="hint">{file}:{line}</span></h3>
          <pre class="mono">{text}</pre>
        {/each}
        <h3>Full constraint</h3>
        {#if facts.length > 0}<Facts {facts} onpick={follow} />{:else}<p class="muted">
            It has no features.
          </p>{/if}
      {/key}
    </div>
  {/if}
</section>

<style>
  .toolbar {
    padding-right: var(--space-2);
  }
  .body {
    flex: 1;
    padding: var(--space-3) var(--space-4);
    overflow-y: auto;
    outline-offset: -2px;
  }
  .about {
    white-space: pre-line;
  }
  dl {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    gap: var(--space-1) var(--space-3);
    margin: 0;
  }
  p + dl {
    margin-top: var(--space-3);
  }
  dt {
    color: var(--text-muted);
  }
  dd {
    display: flex;
    flex-wrap: wrap;
    gap: 0 var(--space-3);
    margin: 0;
  }
  h3 {
    margin: var(--space-4) 0 var(--space-1);
    font-size: var(--text-md);
  }
  pre {
    margin: 0;
    padding: var(--space-2) var(--space-3);
    border-radius: var(--radius);
    background: var(--bg-hover);
    font-size: var(--text-xs);
    font-variant-ligatures: none;
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }
</style>
