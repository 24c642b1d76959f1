<script lang="ts">
  import Raised from '../../components/Raised.svelte';
  import { formatProbability } from '../../numbers.ts';
  import { cellsAfter } from './cky-cells.ts';
  import { keepInSight } from './stepping.ts';
  import type { TabProps } from './tabs.ts';
  import Traced from './Traced.svelte';

  const { sentence }: TabProps = $props();
</script>

<Traced strategy="cky" {sentence}>
  {#snippet children({ steps, tokens }, at)}
    {@const cells = cellsAfter(steps, at)}
    {@const now = steps[at]}
    <table
      aria-label="CKY table"
      style:min-width="{tokens.length * (steps.some(({ logProb }) => logProb !== null) ? 7.2 : 6)}em"
    >
      <thead>
        <tr>
          {#each tokens as token, index (index)}<th scope="col" class="word">{token}</th>{/each}
        </tr>
      </thead>
      <tbody>
        {#each tokens.keys() as start (start)}
          <tr>
            {#each tokens.keys() as last (last)}
              {@const cell = cells.get(`${start} ${last + 1}`)}
              {@const here = start === now.start && last + 1 === now.end}
              {#if last < start}
                <td></td>
              {:else}
                <td class="cell" class:ahead={!cell} class:here {@attach here && keepInSight}>
                  <div class="aside span">[{start}, {last + 1}]</div>
                  {#each cell ?? [] as [category, { step, ways }] (category)}
                    {@const { logProb, split, rule } = steps[step]}
                    {@const current = here && category === now.category}
                    <div
                      class="markable entry"
                      class:current
                      class:source={now.from.includes(step)}
                      aria-current={current ? 'step' : undefined}
                      title={rule}
                    >
                      <b>{category}</b>
                      {#if logProb !== null}<span class="probability number">
                          <Raised text={formatProbability(logProb)} />
                        </span>{/if}
                      {#if split !== null}
                        <div class="aside pointer">
                          {steps[step].from.map((part) => steps[part].category).join(` |${split}| `)}
                          {#if ways > 1}<b>· {ways} ways</b>{/if}
                        </div>
                      {/if}
                    </div>
                  {:else}
                    {#if cell}<div class="markable entry muted" class:current={here}>∅</div>{/if}
                  {/each}
                </td>
              {/if}
            {/each}
          </tr>
        {/each}
      </tbody>
    </table>
  {/snippet}
</Traced>

<style>
  table {
    width: 100%;
    border-collapse: collapse;
    table-layout: fixed;
    line-height: 1.25;
  }
  th {
    position: sticky;
    top: calc(-1 * var(--space-4));
    padding-block: 0.2em;
    background: var(--bg);
  }
  .cell {
    height: 3em;
    padding: 0.15em 0.2em;
    border: 1px solid var(--border-strong);
    vertical-align: top;
  }
  .ahead {
    background: var(--bg-hover);
  }
  .span {
    padding-left: 0.4em;
  }
  .here .span {
    color: var(--accent);
    font-weight: 700;
  }
  .entry {
    display: flex;
    flex-wrap: wrap;
    align-items: baseline;
    justify-content: space-between;
    gap: 0 0.4em;
    padding: 0 0.2em 0.05em;
    overflow-wrap: anywhere;
  }
  b {
    font-weight: 600;
  }
  .probability {
    font-size: 0.8em;
  }
  .pointer {
    flex-basis: 100%;
  }
</style>
