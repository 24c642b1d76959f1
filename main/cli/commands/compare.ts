import type { Command } from 'commander';
import { InputError } from '../../../core/errors.ts';
import type { ComparisonSummary } from '../../api/api.ts';
import type { Row } from '../../api/tables.ts';
import { RECORD_FORMATS } from '../../output/formats.ts';
import { type Column, figuresOf, tableOf } from '../../output/report.ts';
import { perform } from '../perform.ts';
import { addScoreFlags, isSummary, reportBreakdown, type ScoreFlags, summaryOf } from '../score-reports.ts';

interface Flags extends ScoreFlags {
  readonly gold?: string;
  readonly differing?: boolean;
}

type Totals = Record<string, number | null>;

function sentenceColumns(hasGold: boolean, hasFeatures: boolean): Column<Row<'comparison'>>[] {
  const withGold = (title: string): string | undefined => (hasGold ? title : undefined);
  return [
    { name: 'id', title: 'id', number: 0 },
    { name: 'same', title: 'same' },
    { name: 'length', title: 'tokens', number: 0 },
    { name: 'differences', title: 'differences', number: 0 },
    { name: 'agreement', title: 'agreement', number: 1 },
    { name: 'f1A', title: withGold('F1 A'), number: 1 },
    { name: 'f1B', title: withGold('F1 B'), number: 1 },
    { name: 'gain', title: withGold('B − A'), number: (gain) => `${gain > 0 ? '+' : ''}${gain.toFixed(1)}` },
    { name: 'text', title: 'sentence' },
    { name: 'treeA' },
    { name: 'treeB' },
    ...(hasFeatures ? ([{ name: 'featuresA' }, { name: 'featuresB' }] as const) : []),
  ];
}

function totalsOf({
  sentences,
  same,
  agreement,
  a,
  b,
  aBetter,
  bBetter,
  unaligned,
}: ComparisonSummary): Totals {
  const scored = a && b ? { f1A: a.f1, f1B: b.f1, aBetter, bBetter } : undefined;
  return {
    sentences,
    same,
    agreement: agreement.f1,
    ...(scored ?? { f1A: null, f1B: null, aBetter: null, bBetter: null }),
    unaligned: unaligned.length,
  };
}

function totalColumns(a: string, b: string): Column<Totals>[] {
  return [
    { name: 'sentences', number: 'count' },
    { name: 'same', title: 'identical parses', number: 'count' },
    { name: 'agreement', title: 'agreement (F1)', number: 2 },
    { name: 'f1A', title: `F1 of A (${a})`, number: 2 },
    { name: 'f1B', title: `F1 of B (${b})`, number: 2 },
    { name: 'aBetter', title: 'A is better on', number: 'count' },
    { name: 'bBetter', title: 'B is better on', number: 'count' },
    { name: 'unaligned', title: 'not aligned', number: 'count' },
  ];
}

export function define(command: Command): void {
  command
    .argument('<a>', 'a run or treebank: a name or a path')
    .argument('<b>', 'another, of the same sentences')
    .option('--gold <corpus>', "score both against these trees (default: the runs' own gold trees)")
    .option('--differing', 'list only the sentences whose trees or features differ');
  addScoreFlags(
    command,
    'give only the totals, with confidence intervals and a paired test',
    'differing',
  ).action((a: string, b: string, flags: Flags) =>
    perform(command, { formats: RECORD_FORMATS, inputs: [a, b, flags.gold] }, async (context) => {
      const { operations, reference, report } = context;
      const gold = flags.gold === undefined ? undefined : reference(flags.gold);
      const scoresOnly = isSummary(flags) || flags.by !== undefined;
      const result = await operations.compare(
        { a: reference(a), b: reference(b), gold, scoresOnly },
        context.watch,
      );
      if (result.rows.length === 0) throw new InputError(`${a} and ${b} have no sentence in common`);
      if (gold && result.golds.size === 0)
        throw new InputError(`${gold.name} has no gold tree for any sentence of ${a} and ${b}`);
      if (flags.by) return reportBreakdown(result.judging, { ...flags, by: flags.by }, context);
      const totals = totalsOf(result.summary);
      const known = totalColumns(a, b).filter(({ name }) => totals[name] !== null);
      if (isSummary(flags)) {
        const more = summaryOf(result.judging, flags, context.watch);
        return report({
          rows: [{ ...totals, ...more.fields }],
          columns: [...totalColumns(a, b), ...more.columns.filter(({ name }) => !(name in totals))],
          table: () => [...figuresOf(totals, known), '\n', ...more.lines],
        });
      }
      const rows = result.rows
        .filter(({ same }) => !(same && flags.differing))
        .map(({ id, same, ...rest }) => ({ id, same, ...rest }));
      const hasFeatures = result.rows.some((row) => (row.featuresA ?? row.featuresB) !== null);
      const columns = sentenceColumns(totals.f1A !== null, hasFeatures);
      return report({
        rows,
        columns,
        table: () => [...tableOf(rows, columns), '\n', ...figuresOf(totals, known)],
      });
    }),
  );
}
