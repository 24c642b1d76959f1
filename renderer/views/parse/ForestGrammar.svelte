<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { TypedSentence } from '../../../main/api/api.ts';
  import Loaded from '../../components/Loaded.svelte';
  import type { Export } from '../../export/figures.ts';
  import FigureBar from '../../panes/FigureBar.svelte';
  import { api } from '../../state/engine.ts';
  import { loader } from '../../state/loader.svelte.ts';
  import { counted } from '../../wording.ts';

  interface Props {
    sentence: TypedSentence;
    exports: readonly Export[];
    /** Further controls in the toolbar. */
    children: Snippet;
  }

  let { sentence, exports, children }: Props = $props();

  const MOST_LINES = 2000;

  const written = loader(() => api.exportForest(sentence).then(({ text }) => text.trimEnd().split('\n')));
</script>

<FigureBar
  title="Interaction-free: whichever rules are chosen from the start, they unify, and give one parse."
  muted
  what="forest"
  {exports}
  {children}
/>
<Loaded from={written}>
  {#snippet children(lines)}
    <!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls by keyboard) -->
    <section class="mono" aria-label="Interaction-free grammar" aria-busy={written.loading} tabindex="0">
      {#each lines.slice(0, MOST_LINES) as line, index (index)}
        <p class:muted={/^\s*[#%]/.test(line)}>
          {#each line.split(/([^\s[\]=,]*<\d+(?:-\d+)+>)/) as part, at (at)}{#if at % 2}<b>
                {part}
              </b>{:else}{part}{/if}{/each}
        </p>
      {/each}
      {#if lines.length > MOST_LINES}
        <p class="muted">… and {counted(lines.length - MOST_LINES, 'more line')}. The export has them all.</p>
      {/if}
    </section>
  {/snippet}
</Loaded>

<style>
  section {
    flex: 1;
    min-height: 0;
    padding: var(--space-3) var(--space-4);
    overflow-y: auto;
    outline-offset: -2px;
    font-size: var(--text-sm);
    line-height: 20px;
  }

  p {
    min-height: 20px;
    padding-left: 4ch;
    text-indent: -4ch;
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }

  b {
    color: var(--accent);
    font-weight: 600;
  }
</style>
