<script lang="ts">
  import type { Snippet } from 'svelte';
  import { describeProblem, type Problem } from '../../core/errors.ts';
  import { HEAD_PRESETS } from '../../core/tree/head-presets.ts';
  import { labelsWithoutRule } from '../../core/tree/heads.ts';
  import type { Tree } from '../../core/tree/tree.ts';
  import { checkHeadTable, rangeOf } from './head-table-text.ts';

  interface Props {
    draft: string;
    /** Why it was not saved. */
    failure: string;
    /** Stripped trees whose labels the table should cover. */
    trees?: readonly Tree[];
    /** Buttons, above the table. */
    children?: Snippet;
  }

  let { draft = $bindable(), failure, trees = [], children }: Props = $props();

  const PRESETS = [
    { label: 'Collins', text: HEAD_PRESETS.collins },
    { label: 'Short NP and VP rules', text: HEAD_PRESETS.slides },
  ];
  const LINE_HEIGHT = 20;

  const uid = $props.id();
  let editor: HTMLTextAreaElement | undefined = $state();
  let scrolled = $state(0);

  const { table, problem } = $derived(checkHeadTable(draft));
  const uncovered = $derived(
    table ? [...new Set(trees.flatMap((tree) => labelsWithoutRule(tree, table)))] : [],
  );

  function show(place: Problem): void {
    editor?.focus();
    editor?.setSelectionRange(...rangeOf(draft, place));
    editor?.scrollTo({ top: ((place.line ?? 1) - 4) * LINE_HEIGHT });
  }
</script>

<div class="presets">
  <span class="caption" id="{uid}-presets">Start from</span>
  <div class="segmented" role="group" aria-labelledby="{uid}-presets">
    {#each PRESETS as { label, text } (label)}
      <button type="button" aria-pressed={draft === text} onclick={() => (draft = text)}>{label}</button>
    {/each}
  </div>
  <span class="spacer"></span>
  {@render children?.()}
</div>
<div class="editor mono" style:line-height="{LINE_HEIGHT}px">
  <div class="gutter" aria-hidden="true">
    <div style:translate="0 {-scrolled}px">
      {#each { length: draft.split('\n').length }, index (index)}
        <div class:wrong={problem?.line === index + 1}>{index + 1}</div>
      {/each}
    </div>
  </div>
  <textarea
    class="field"
    aria-label="Head rules"
    aria-invalid={problem !== null}
    aria-describedby="{uid}-status"
    spellcheck="false"
    bind:this={editor}
    bind:value={draft}
    onscroll={(event) => (scrolled = event.currentTarget.scrollTop)}
    {@attach () => void (scrolled = 0)}></textarea>
</div>
<div id="{uid}-status" class="status" role="status">
  {#if problem}
    <button type="button" class="error" title="Go to the error" onclick={() => show(problem)}>
      {describeProblem(problem)}
    </button>
  {:else if failure}
    <p class="error">{failure}</p>
  {:else if uncovered.length > 0}
    <p class="notice">
      No rule for {uncovered.join(', ')} in this tree, so the default picks the head there.
    </p>
  {/if}
</div>

<style>
  .presets {
    display: flex;
    align-items: center;
    gap: var(--space-2);
  }

  .editor {
    position: relative;
    height: min(44vh, 420px);
  }

  textarea {
    width: 100%;
    height: 100%;
    padding-left: 44px;
    scroll-padding: 28px 0 28px 44px;
    white-space: pre;
  }

  .gutter {
    position: absolute;
    inset: 1px auto 1px 1px;
    width: 36px;
    padding: var(--space-2) var(--space-2) 0 0;
    overflow: hidden;
    border-radius: var(--radius) 0 0 var(--radius);
    background: var(--bg-subtle);
    color: var(--text-muted);
    text-align: right;
  }

  .wrong {
    color: var(--danger);
    font-weight: 700;
    text-decoration: underline;
  }

  .status {
    min-height: 36px;
  }

  button.error {
    width: 100%;
    text-align: left;
  }
</style>
