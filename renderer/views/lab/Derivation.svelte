<script lang="ts">
  import { type DerivationKind, derivationSteps, derivationTable } from '../../../core/trace/derivations.ts';
  import type { Tree } from '../../../core/tree/tree.ts';
  import Stepper from './Stepper.svelte';
  import { keepInSight } from './stepping.ts';
  import TreeFigure from './TreeFigure.svelte';

  const { tree, kind }: { tree: Tree; kind: DerivationKind } = $props();

  const steps = $derived(derivationSteps(tree, kind));
  const pushdown = $derived(kind === 'pushdown');
</script>

<Stepper {steps} name={kind} table={() => derivationTable(tree, kind)}>
  {#snippet children(at)}
    {@const { node, added, symbols } = steps[at]}
    {@const made = symbols.slice(...added).map((symbol) => symbol.node)}
    <div class="both">
      <table>
        <thead class="aside">
          <tr>
            <th>Step</th>
            <th>{pushdown ? 'Stack' : 'Sentential form'}</th>
            <th>{pushdown ? 'Still to read' : 'Rule'}</th>
          </tr>
        </thead>
        <tbody>
          {#each steps.slice(0, at + 1) as step, index (index)}
            <tr aria-current={index === at ? 'step' : undefined} {@attach index === at && keepInSight}>
              <td class="aside">
                <span class="markable number" class:current={index === at}>{index + 1}</span>
              </td>
              <td>
                <div class="form" class:pushdown>
                  {#if !pushdown && index > 0}<span class="muted">⇒</span>{/if}
                  {#each step.symbols as symbol (symbol.node)}
                    <span
                      class="markable"
                      class:word={symbol.word}
                      class:current={index === at && made.includes(symbol.node)}
                      class:source={index === at - 1 && symbol.node === node}
                    >
                      {symbol.text}
                    </span>
                  {:else}
                    <span class="markable muted">{pushdown ? 'empty' : 'ε'}</span>
                  {/each}
                </div>
              </td>
              {#if pushdown}
                <td class="word muted">
                  {step.unread.slice(0, 3).join(' ')}{step.unread.length > 3 ? ' …' : ''}
                </td>
              {:else}
                <td class="aside">{step.rule}</td>
              {/if}
            </tr>
          {/each}
        </tbody>
      </table>
      <div class="figure"><TreeFigure {tree} filler="ε" current={made} source={node} /></div>
    </div>
  {/snippet}
</Stepper>

<style>
  .both {
    display: grid;
    grid-template-columns: minmax(0, 3fr) minmax(0, 2fr);
    align-items: start;
    gap: 1.5em;
  }
  table {
    border-collapse: collapse;
    line-height: 1.3;
  }
  th {
    border-bottom: 1px solid var(--border-strong);
    font-weight: 500;
    text-align: left;
  }
  th:first-child {
    width: 3em;
  }
  th:last-child {
    width: 32%;
  }
  td {
    padding-block: 0.08em;
    vertical-align: baseline;
  }
  .form {
    display: flex;
    flex-wrap: wrap;
    align-items: baseline;
    gap: 0.12em;
  }
  .form .markable {
    padding: 0 0.12em;
  }
  .form .markable:not(.word) {
    font-weight: 600;
  }
  .pushdown .markable {
    padding-inline: 0.3em;
  }
  .pushdown .markable:not(.current, .source) {
    background: var(--bg-hover);
  }
  .number {
    padding: 0.1em 0.3em;
  }
  .figure {
    position: sticky;
    top: 0;
  }
  .figure :global(svg) {
    max-width: 100%;
    max-height: 50vh;
    margin: auto;
  }
</style>
