<script lang="ts">
  import Columns2 from '@lucide/svelte/icons/columns-2';
  import type { RuleClash } from '../../../core/grammar/parser.ts';

  interface Props {
    clashes: readonly RuleClash[];
    /** The one whose structures are shown. */
    shown: RuleClash | undefined;
    onpick: (clash: RuleClash | undefined) => void;
  }

  let { clashes, shown, onpick }: Props = $props();

  function walk(event: KeyboardEvent & { currentTarget: HTMLElement }, index: number): void {
    const to = { ArrowUp: index - 1, ArrowDown: index + 1 }[event.key];
    if (to === undefined || to < 0 || to >= clashes.length || event.altKey) return;
    event.preventDefault();
    onpick(clashes[to]);
    event.currentTarget.parentElement?.querySelectorAll('button').item(to).focus();
  }
</script>

<div role="group" aria-label="Clashes">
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
      onkeydown={(event) => walk(event, index)}
    >
      <Columns2 size={14} />
      <span class="message">
        {#each clash.message.split(/`([^`]*)`/) as part, at (at)}{#if at % 2}<code>
              {part}
            </code>{:else}{part}{/if}{/each}
      </span>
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

  code {
    font-weight: 600;
  }

  .hint {
    white-space: nowrap;
  }
</style>
