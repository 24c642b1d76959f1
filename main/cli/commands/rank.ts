import { type Command, Option } from 'commander';
import { InputError } from '../../../core/errors.ts';
import type { StoredRanking } from '../../api/treebanking.ts';
import { rank } from '../../engine/rank.ts';
import { RECORD_FORMATS } from '../../output/formats.ts';
import { type Column, figuresOf } from '../../output/report.ts';
import { asKind } from '../../store/items.ts';
import { rankingOf, rankingReportOf, removeRanking } from '../../store/rankings.ts';
import { perform } from '../perform.ts';

interface Flags {
  readonly trees?: string[];
  readonly weights?: boolean;
  readonly remove?: boolean;
}

const FIGURES: readonly Column<StoredRanking>[] = [
  { name: 'from', title: 'learnt from' },
  { name: 'trees', title: 'trees', number: 'count' },
  { name: 'ambiguous', title: 'with a rival parse', number: 'count' },
  { name: 'unfit', title: 'not among the parses', number: 'count' },
  { name: 'features', title: 'features', number: 'count' },
  { name: 'heldOut', title: '% right, held out', number: 1 },
  { name: 'unranked', title: '% right without the ranking', number: 1 },
  { name: 'chance', title: '% right by chance', number: 1 },
];

export function define(command: Command): void {
  command
    .argument('<grammar>', 'a written, unification or typed grammar in the workspace')
    .option(
      '--trees <sources...>',
      'train on annotated runs and on corpora (default: report on the stored ranking)',
    )
    .option('--weights', 'list the features and their weights')
    .addOption(new Option('--remove', 'take the ranking off the grammar').conflicts(['trees', 'weights']))
    .action((name: string, { trees, weights, remove }: Flags) =>
      perform(
        command,
        { formats: RECORD_FORMATS, inputs: [name, ...(trees ?? [])], stores: true },
        async (context) => {
          const { workspace } = context.operations;
          const grammar = asKind(workspace.named(name), ['grammar']);
          if (remove) {
            removeRanking(workspace.store, grammar.id);
            return context.messages.note(`Removed the ranking of ${grammar.name}.`);
          }
          const sources = trees?.map((each) => context.reference(each));
          const report = sources
            ? await rank(workspace, grammar, sources, context.watch)
            : rankingReportOf(workspace.store, grammar.id);
          if (!report) throw new InputError(`"${grammar.name}" has no ranking: train one with --trees`);
          if (!weights)
            return context.report({
              rows: [report],
              columns: FIGURES,
              table: () => figuresOf(report, FIGURES),
            });
          await context.report({
            rows: (rankingOf(workspace.store, grammar.id) ?? []).map(([feature, weight]) => ({
              feature,
              weight,
            })),
            columns: [
              { name: 'weight', title: 'weight', number: 4 },
              { name: 'feature', title: 'feature' },
            ],
          });
        },
      ),
    );
}
