<script lang="ts">
  import type { Fact } from '../../../core/typed/browse/inheritance.ts';
  import CsvButton from '../../components/CsvButton.svelte';
  import { csvOf, savingCsv } from '../../export/csv.ts';
  import { arrowsWalk } from '../../panes/arrows.ts';

  const { facts, onpick }: { facts: readonly Fact[]; onpick: (name: string) => void } = $props();

  let ownOnly = $state(false);
  const own = $derived(facts.filter(({ origin }) => origin === 'own'));
  const shown = $derived(ownOnly ? own : facts);

  function csv(): string {
    const rows = shown.map(({ path, value, sameAs, origin, from }) => ({
      path: path.join('.'),
      value,
      sameAs: sameAs?.join('.'),
      origin,
      from: from.join(' '),
    }));
    return csvOf(['path', 'value', 'sameAs', 'origin', 'from'], rows);
  }
</script>

{#snippet link(name: string)}
  {#if name.startsWith('"')}{name}{:else}<button
      class="link"
      tabindex="-1"
      title={name}
      onclick={() => onpick(name)}
    >
      {name}
    </button>{/if}
{/snippet}

<div class="tools">
  <label class="check hint spacer">
    <input type="checkbox" bind:checked={ownOnly} />Only what this type adds ({own.length} of {facts.length})
  </label><CsvButton what="the constraint" save={savingCsv('constraint', csv)} />
</div>
<!-- svelte-ignore a11y_no_noninteractive_tabindex (one stop for Tab, and then arrows) -->
<table aria-label="Full constraint. Arrows walk its types." tabindex="0" {@attach arrowsWalk('tr')}>
  <thead><tr><th>Feature and value</th><th>From</th></tr></thead>
  <tbody>
    {#each shown as { path, value, sameAs, origin, from } (path.join('.'))}
      <tr class={origin}>
        <td style:--depth={ownOnly ? 0 : Math.min(path.length - 1, 14)} title={path.join('.')}>
          <span class="feature">{ownOnly ? path.join('.') : path.at(-1)}</span>
          {#if sameAs}<span class="muted">= {sameAs.join('.')}</span>{:else}{@render link(value)}{/if}
        </td>
        <td>
          {#if origin === 'own'}<span class="badge accent">own</span>{/if}
          {#each from as name, at (name)}
            {at === 0 ? '' : origin === 'combined' ? ' with ' : ', '}{@render link(name)}
          {/each}
        </td>
      </tr>
    {/each}
  </tbody>
</table>

<style>
  .tools {
    display: flex;
    align-items: center;
    margin-right: calc(-1 * var(--space-2));
  }

  table {
    width: 100%;
    margin-top: var(--space-2);
    border-collapse: collapse;
    table-layout: fixed;
    font-size: var(--text-sm);
  }
  th {
    border-bottom: 1px solid var(--border);
    color: var(--text-muted);
    font-weight: 500;
    text-align: left;
  }
  th:last-child {
    width: 42%;
  }
  td {
    padding: 3px var(--space-2) 3px calc(var(--depth, 0) * 10px);
    vertical-align: top;
    overflow-wrap: anywhere;
  }
  tbody tr:hover {
    background: var(--bg-hover);
  }
  .feature {
    margin-right: var(--space-1);
    color: var(--text-muted);
    font-size: var(--text-xs);
  }
  .own .feature {
    color: var(--text);
    font-weight: 600;
  }
  .link {
    font-weight: 400;
    text-align: left;
  }
  .link:not(:hover) {
    text-decoration: none;
  }
  td:last-child .link {
    max-width: 100%;
    overflow: hidden;
    text-overflow: ellipsis;
    vertical-align: top;
    white-space: nowrap;
  }
  tr:not(.own) .link {
    color: var(--text);
  }
  tr:not(.own) td:last-child .link {
    color: var(--text-muted);
  }
</style>
