<script lang="ts">
  import type { Fact } from '../../../core/typed/browse/inheritance.ts';

  const { facts, onpick }: { facts: readonly Fact[]; onpick: (name: string) => void } = $props();

  let ownOnly = $state(false);
  const own = $derived(facts.filter(({ origin }) => origin === 'own'));
</script>

{#snippet link(name: string)}
  {#if name.startsWith('"')}{name}{:else}<button class="link" title={name} onclick={() => onpick(name)}>
      {name}
    </button>{/if}
{/snippet}

<label class="check hint">
  <input type="checkbox" bind:checked={ownOnly} />Only what this type adds ({own.length} of {facts.length})
</label>
<table>
  <thead><tr><th>Feature and value</th><th>From</th></tr></thead>
  <tbody>
    {#each ownOnly ? own : facts as { path, value, sameAs, origin, from } (path.join('.'))}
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
