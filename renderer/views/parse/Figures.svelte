<script lang="ts">
  import Raised from '../../components/Raised.svelte';
  import type { Details } from './details.svelte.ts';
  import { exactDigits, figuresOf } from './figures.ts';

  let { details, isLattice }: { details: Details; isLattice: boolean } = $props();

  const uid = $props.id();
  const figures = $derived(figuresOf(details.analysis, isLattice));
  const digits = $derived(exactDigits(details.analysis.count));

  let expandedFor: Details | null = $state.raw(null);
  const expanded = $derived(expandedFor === details);
  let dismissed = $state(false);

  function toggleExact(): void {
    expandedFor = expanded ? null : details;
    void details.loadExactCount();
  }
</script>

<svelte:window onkeydown={({ key }) => (dismissed = key === 'Escape')} />

{#if figures.length > 0}
  <dl class:dismissed class:crowded={details.analysis.countFrom === 'base'}>
    {#each figures as { id, label, value, note, explanation } (id)}
      <div class="figure">
        <dt>
          <button class="caption" aria-describedby="{uid}-{id}" onpointerenter={() => (dismissed = false)}>
            {label}
          </button>
          <span class="popover" role="tooltip" id="{uid}-{id}">{explanation}</span>
        </dt>
        <dd class="number">
          {#if id === 'count' && value.includes('×') && details.canCountExactly}
            <button class="link" title="Show every digit" aria-expanded={expanded} onclick={toggleExact}>
              <Raised text={value} />
            </button>
          {:else}
            <Raised text={value} />
          {/if}
          {#if note}<span class="hint">{note}</span>{/if}
        </dd>
      </div>
    {/each}
  </dl>
{/if}
{#if expanded && !details.failure}
  <p class="exact number" role="status">
    {#if digits === null}Counting every parse…{:else}
      {details.analysis.countIsLowerBound ? 'At least' : 'Exactly'} <span class="digits">{digits}</span>
      parses{details.analysis.countFrom === 'base' ? ' under the base grammar' : ''}
    {/if}
  </p>
{/if}

<style>
  dl {
    display: flex;
    flex: none;
    flex-wrap: wrap;
    gap: var(--space-1) clamp(16px, 3cqw, 40px);
    padding: var(--space-2) var(--space-2) var(--space-2) var(--space-4);
  }

  /* The count's longer label must not push a figure to a second line in the smallest window. */
  .crowded {
    column-gap: clamp(14px, 10cqw - 74px, 40px);
  }

  dt {
    position: relative;
  }

  dt button {
    cursor: help;
  }

  dt:hover button {
    color: var(--text);
  }

  dd {
    font-size: var(--text-lg);
    font-weight: 600;
    white-space: nowrap;
  }

  [role='tooltip'] {
    position: absolute;
    top: 46px;
    left: calc(-1 * var(--space-2));
    display: none;
    width: 260px;
    padding: var(--space-2) var(--space-3);
    font-size: var(--text-sm);
  }

  .figure:nth-child(n + 5) [role='tooltip'] {
    right: 0;
    left: auto;
  }

  dl:not(.dismissed) dt:is(:hover, :has(:focus-visible)) [role='tooltip'] {
    display: block;
  }

  .exact {
    flex: none;
    padding: 0 var(--space-4) var(--space-2);
    color: var(--text-muted);
    font-size: var(--text-sm);
    overflow-wrap: anywhere;
  }

  .digits {
    color: var(--text);
    user-select: all;
  }
</style>
