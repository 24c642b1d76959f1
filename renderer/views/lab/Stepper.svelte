<script lang="ts">
  import First from '@lucide/svelte/icons/chevron-first';
  import Last from '@lucide/svelte/icons/chevron-last';
  import Back from '@lucide/svelte/icons/chevron-left';
  import Forward from '@lucide/svelte/icons/chevron-right';
  import type { Snippet } from 'svelte';
  import type { Ending, Step, StepTable } from '../../../core/trace/steps.ts';
  import CsvButton from '../../components/CsvButton.svelte';
  import { csvOf, savingCsv } from '../../export/csv.ts';
  import { decimal } from '../../wording.ts';
  import Narration from './Narration.svelte';
  import { stepAfterKey } from './stepping.ts';

  interface Props {
    steps: readonly (Step & { operation?: string })[];
    /** Shown with the last step. */
    ending?: Ending;
    /** Of the exported file. */
    name: string;
    table: () => StepTable;
    /** Draws the state after a step, and may go to another. */
    children: Snippet<[at: number, go: (step: number) => void]>;
  }

  const { steps, ending, name, table, children }: Props = $props();

  const TONES = { accepted: 'accepted', rejected: 'danger', stopped: 'warning' };
  let wanted = $state(0);
  const last = $derived(steps.length - 1);
  const at = $derived(Math.min(wanted, last));
  const go = (step: number): void => void (wanted = Math.max(0, Math.min(last, step)));

  function csv(): string {
    const { columns, rows } = table();
    return csvOf(columns, rows);
  }

  function onkeydown(event: KeyboardEvent): void {
    const { target, altKey, ctrlKey, metaKey, defaultPrevented } = event;
    if (altKey || ctrlKey || metaKey || defaultPrevented) return;
    if (target instanceof Element && target.closest('.field, dialog, [role=dialog], [role=menu]')) return;
    const next = stepAfterKey(event, at, last);
    if (next === null) return;
    event.preventDefault();
    go(next);
  }
</script>

<svelte:window {onkeydown} />

<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<section class="stage" aria-label="Steps so far" tabindex="0">{@render children(at, go)}</section>
<div class="narration" role="status">
  <p>
    {#if steps[at].operation}<strong>{steps[at].operation}.</strong>{/if}
    <Narration text={steps[at].text} />
  </p>
  {#if ending && at === last}<p class="notice {TONES[ending.verdict]}">
      <Narration text={ending.outcome} />
    </p>{/if}
</div>
<div class="controls">
  {#snippet move(label: string, Icon: typeof First, to: number)}
    <button class="button icon" aria-label={label} title={label} onclick={() => go(to)}>
      <Icon size={16} />
    </button>
  {/snippet}
  {@render move('First step', First, 0)}
  {@render move('Previous step', Back, at - 1)}
  {@render move('Next step', Forward, at + 1)}
  {@render move('Last step', Last, last)}
  <input
    type="range"
    aria-label="Step"
    min="1"
    max={steps.length}
    bind:value={() => at + 1, (step) => go(step - 1)}
  />
  <span class="count number">Step {decimal(at + 1)} of {decimal(steps.length)}</span>
  <span class="markable current key">this step</span>
  <span class="markable source key">came from</span>
  <CsvButton what="steps" save={savingCsv(name, csv)} />
</div>

<style>
  .narration {
    display: grid;
    flex: none;
    align-content: center;
    gap: var(--space-1);
    min-height: calc(2.8em + 17px);
    padding: var(--space-2) var(--space-4);
    border-top: 1px solid var(--border);
    background: var(--bg-subtle);
    font-size: calc(var(--lab-size) * 1.06);
    line-height: 1.4;
  }
  strong {
    font-weight: 600;
    text-transform: capitalize;
  }
  .notice {
    padding-block: var(--space-1);
    font-size: 0.9em;
    font-weight: 500;
  }
  .accepted {
    background: var(--accent-soft);
    color: var(--accent);
  }
  .controls {
    display: flex;
    align-items: center;
    gap: 6px;
    padding: 0 var(--space-4) var(--space-3);
    background: var(--bg-subtle);
    white-space: nowrap;
  }
  input {
    flex: 1;
    min-width: 60px;
    margin-inline: var(--space-2);
  }
  .count {
    min-width: 13ch;
    font-weight: 500;
  }
  .key {
    padding: 0 6px;
    font-size: var(--text-sm);
  }
  .key.source {
    margin-right: var(--space-2);
  }
</style>
