<script lang="ts">
  import type { GrammarItem } from '../../../main/api/items.ts';
  import type { StoredRanking } from '../../../main/api/treebanking.ts';
  import type { Figure } from '../../components/figure.ts';
  import Figures from '../../components/Figures.svelte';
  import Loaded from '../../components/Loaded.svelte';
  import FormDialog from '../../dialogs/FormDialog.svelte';
  import { dialog } from '../../state/dialog.svelte.ts';
  import { api } from '../../state/engine.ts';
  import { jobs } from '../../state/jobs.svelte.ts';
  import { loader } from '../../state/loader.svelte.ts';
  import DataTable from '../../table/DataTable.svelte';
  import { counted, decimal, NO_VALUE } from '../../wording.ts';
  import { RANKING_COLUMNS } from './columns.ts';

  const { run, grammar, chosen }: { run: number; grammar?: GrammarItem; chosen: number } = $props();
  const ranking = loader(() => grammar && api.ranking({ grammar: grammar.id }));
  let training = $state(false);

  function figuresOf({ heldOut, unranked, chance, ambiguous, trees, unfit }: StoredRanking): Figure[] {
    const percent = (value: number | null): string => (value === null ? NO_VALUE : `${decimal(value, 1)}%`);
    return [
      {
        label: 'Right, held out',
        value: percent(heldOut),
        hint: 'How often the chosen tree comes first when the ranking was trained without its sentence',
      },
      { label: 'Without ranking', value: percent(unranked), hint: 'The same for the grammar alone' },
      { label: 'By chance', value: percent(chance), hint: 'The same for a parse drawn at random' },
      {
        label: 'Ambiguous',
        value: `${decimal(ambiguous)} of ${decimal(trees)}`,
        hint: `Only trees with a rival teach anything. Not among the grammar’s parses: ${decimal(unfit)}`,
      },
    ];
  }

  async function train(id: number): Promise<void> {
    training = true;
    await jobs.attempt('Train ranking', async () =>
      jobs.ending(await api.startRanking({ grammar: id, from: [run] })),
    );
    training = false;
  }

  function remove({ id, name }: GrammarItem): void {
    dialog.open(FormDialog, {
      title: `Remove the ranking of ${name}?`,
      description: 'Its parses return to the grammar’s own order. The chosen trees are kept.',
      verb: 'Remove',
      danger: true,
      act: () => api.removeRanking({ grammar: id }),
    });
  }
</script>

{#if grammar?.grammarKind === 'treebank'}
  <div class="empty">
    <h2>{grammar.name} is ranked by its treebank</h2>
    <p>To learn from your choices, save them as a corpus and estimate a grammar from it.</p>
  </div>
{:else}
  <Loaded from={ranking} idle="The grammar is not in the workspace.">
    {#snippet children(report)}
      {#if grammar && report}
        <section class="toolbar figures" aria-label="Ranking">
          <Figures figures={figuresOf(report)} />
          <span class="hint spacer truncate">Learnt from {report.from.join(', ')}</span>
          <button class="button" disabled={training || chosen === 0} onclick={() => train(grammar.id)}>
            Train again
          </button>
          <button class="button" onclick={() => remove(grammar)}>Remove…</button>
        </section>
        {#key grammar.revision}
          <DataTable
            table="ranking"
            of={{ grammar: grammar.id }}
            columns={RANKING_COLUMNS}
            noun="feature"
            empty="No feature tells the chosen trees from their rivals."
          />
        {/key}
      {:else if grammar}
        <div class="empty">
          <h2>{grammar.name} has no ranking</h2>
          <p>
            A ranking learns which rules and words your choices favour, and then puts the best parse first
            wherever the grammar is used. {chosen > 0
              ? `You have chosen ${counted(chosen, 'tree')}.`
              : 'Accept some trees in the queue first.'}
          </p>
          <button
            class="button primary"
            disabled={training || chosen === 0}
            onclick={() => train(grammar.id)}
          >
            Train ranking
          </button>
        </div>
      {/if}
    {/snippet}
  </Loaded>
{/if}

<style>
  .figures {
    min-height: 52px;
  }

  .hint {
    text-align: right;
  }
</style>
