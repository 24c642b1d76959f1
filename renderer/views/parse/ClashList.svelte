<script lang="ts">
  import Columns2 from '@lucide/svelte/icons/columns-2';
  import type { RuleClash } from '../../../core/grammar/parser.ts';
  import { arrowsPick } from '../../panes/arrows.ts';
  import Coded from '../../panes/Coded.svelte';

  interface Props {
    clashes: readonly RuleClash[];
    /** The one whose structures are shown. */
    shown: RuleClash | undefined;
    onpick: (clash: RuleClash | undefined) => void;
  }

  let { clashes, shown, onpick }: Props = $props();
</script>

<div role="group" aria-label="Clashes" {@attach arrowsPick('button')}>
  <p class="caption">
    {clashes[0].file === undefined
      ? 'The categories fit, but features clash'
      : 'The unification that came nearest'}
  </p>
  {#each clashes as clash, index (index)}
    {@const drawable = (clash.expected.structure ?? clash.found.structure) !== null}
    <button
      aria-pressed={clash === shown}
      title={clash === shown ? 'Hide the structures' : drawable ? 'Show the structures' : undefined}
      onclick={() => onpick(clash === shown ? undefined : clash)}
    >
      <Columns2 size={14} />
      <span class="message"><Coded text={clash.message} /></span>
      {#if clash.line !== null}<span class="hint number">
          {clash.file ? `${clash.file}:` : 'line '}{clash.line}
        </span>{/if}
    </button>
  {/each}
</div>

<style>
  div {
    display: grid;
    gap: 2px;
  }

  button {
    display: flex;
    align-items: baseline;
    gap: var(--space-2);
    margin-inline: calc(-1 * var(--space-2));
    padding: 5px var(--space-2);
    border-radius: var(--radius);
    text-align: left;
  }

  button:hover {
    background: var(--bg-hover);
  }

  button[aria-pressed='true'] {
    background: var(--accent-soft);
  }

  button :global(svg) {
    flex: none;
    color: var(--accent);
    translate: 0 2px;
  }

  .message {
    flex: 1;
    overflow-wrap: anywhere;
  }

  .hint {
    white-space: nowrap;
  }
</style>
