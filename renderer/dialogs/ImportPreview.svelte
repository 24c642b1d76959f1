<script lang="ts">
  import type { Preview } from '../../main/api/treebanks.ts';
  import { KIND_NAMES } from '../items/grammar-kinds.ts';

  const { preview }: { preview: Preview } = $props();
</script>

<section aria-label="Preview">
  {#if preview.kind === 'grammar'}
    <p>A grammar: {KIND_NAMES[preview.grammarKind]}</p>
  {:else if preview.kind === 'corpus'}
    <ol>
      {#each preview.sentences as { name, document, text, tree }, index (index)}
        <li>
          <p class="line">
            <span class="truncate" dir="auto">{text}</span>
            <span class="place hint truncate">{name ?? document}</span>
          </p>
          {#if tree}<p class="tree mono muted truncate">{tree}</p>{/if}
        </li>
      {/each}
    </ol>
  {/if}
  {#each preview.problems as problem, index (index)}
    <p class={['problem', preview.kind === 'unreadable' ? 'error' : 'hint']}>{problem}</p>
  {/each}
</section>

<style>
  section {
    display: grid;
    flex: none;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-2);
  }
  ol {
    margin: 0;
    padding: 0;
    border: 1px solid var(--border);
    border-radius: var(--radius-lg);
    list-style: none;
  }
  li {
    padding: var(--space-2) var(--space-3);
  }
  li + li {
    border-top: 1px solid var(--border);
  }
  .line {
    display: flex;
    align-items: baseline;
    justify-content: space-between;
    gap: var(--space-3);
  }
  .place {
    flex: none;
    max-width: 35%;
  }
  .problem {
    overflow-wrap: anywhere;
  }
</style>
