<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import Copy from '@lucide/svelte/icons/copy';
  import { indentedMrs } from '../../core/mrs/indent.ts';
  import { type Mrs, mrsText } from '../../core/mrs/mrs.ts';
  import { fileExport } from '../export/figures.ts';
  import FigureBar from '../panes/FigureBar.svelte';
  import { messageOf } from '../state/message.ts';
  import type { Side } from '../tree/differences.ts';
  import MrsBody from './MrsBody.svelte';
  import { VariablePointer } from './pointer.svelte.ts';
  import { describeVariable } from './variables.ts';

  interface Props {
    mrs: Mrs;
    title: string;
    /** Of exported files, without the extension. */
    name: string;
    /** These three are for one of a pair. */
    side?: Side;
    differing?: ReadonlySet<string | null>;
    pointer?: VariablePointer;
  }

  let { mrs, title, name, side, differing, pointer = new VariablePointer() }: Props = $props();

  const current = $derived(pointer.current);
  const description = $derived(current && describeVariable(mrs, current));
  let copied: Mrs | null = $state.raw(null);
  let failure = $state('');

  function copy(shown: Mrs): void {
    navigator.clipboard.writeText(indentedMrs(shown)).then(
      () => ([copied, failure] = [shown, '']),
      (error: unknown) => (failure = `The MRS was not copied: ${messageOf(error)}`),
    );
  }

  const exports = $derived([
    fileExport('SimpleMRS', `${name}.mrs`, () => `${indentedMrs(mrs)}\n`),
    fileExport('SimpleMRS on one line', `${name}.mrs`, () => `${mrsText(mrs)}\n`),
  ]);
</script>

<div class="mrs-view fill">
  <FigureBar {title} {side} what="MRS" {exports}>
    <button
      class="button quiet small icon"
      aria-label="Copy as SimpleMRS"
      title="Copy as SimpleMRS"
      onclick={() => copy(mrs)}
    >
      {#if copied === mrs}<Check size={14} />{:else}<Copy size={14} />{/if}
    </button>
  </FigureBar>
  {#if failure}<p class="error" role="alert">{failure}</p>{/if}
  <MrsBody {mrs} label={title} {pointer} {differing} {side} />
  <p class="pointed" role="status">
    {#if current && description}
      <b class="mono">{current}</b>
      <span class="muted">{description}</span>
      {#each mrs.properties[current] ?? [] as [property, value] (property)}
        <span><span class="name muted">{property}</span> {value}</span>
      {/each}
    {:else}
      <span class="muted">
        {current ? `${current} is not in this MRS.` : 'Point at a variable to mark its uses.'}
      </span>
    {/if}
  </p>
</div>

<style>
  /* Two lines high whatever it holds, so that pointing seldom moves anything. */
  .pointed {
    display: flex;
    flex: none;
    flex-wrap: wrap;
    place-content: center start;
    align-items: baseline;
    gap: 0 var(--space-3);
    min-height: 46px;
    padding: var(--space-1) var(--space-4);
    border-top: 1px solid var(--border);
    background: var(--bg-subtle);
    font-size: var(--text-sm);
  }

  .name {
    font-size: var(--text-xs);
  }
</style>
