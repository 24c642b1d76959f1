/** The flags and tables that `compare`, `eval` and `errors` share. */
import { type Command, Option } from 'commander';
import { InputError } from '../../core/errors.ts';
import {
  DEFAULT_RESAMPLING,
  type Estimate,
  estimates,
  type Resampling,
  SAMPLE_RANGE,
  showP,
  verdictOf,
} from '../../core/evaluation/bootstrap.ts';
import { type Case, cases, confusions, errorCounts, groupScores } from '../../core/evaluation/breakdowns.ts';
import type { Judging } from '../../core/evaluation/judging.ts';
import { type Breakdown, BREAKDOWNS, MEASURE_NAMES } from '../../core/evaluation/measures.ts';
import { finish } from '../../core/steps.ts';
import { untilAborted, type Watch } from '../engine/watch.ts';
import { showAmount } from '../output/numbers.ts';
import { type Column, tableOf } from '../output/report.ts';
import type { Context } from './perform.ts';
import { UsageError, wholeNumber } from './usage.ts';

export interface CaseFlags {
  readonly list?: boolean;
  readonly only?: string;
}

export interface ScoreFlags extends CaseFlags, Partial<Resampling> {
  readonly by?: Breakdown | 'measure';
  readonly summary?: boolean;
}

export function addCaseFlags(command: Command): Command {
  return command
    .option('--list', 'list the cases behind the counts, with their sentences')
    .option('--only <row>', 'list those behind one row, such as NP or pp-attachment');
}

/** `rival` is the command's own flag that goes with none of these. */
export function addScoreFlags(command: Command, summary: string, rival: string): Command {
  const { samples, seed } = DEFAULT_RESAMPLING;
  const options = [
    new Option('--summary', summary).conflicts('by'),
    new Option('--by <what>', 'break the scores down').choices([...BREAKDOWNS, 'measure']),
    new Option('--samples <n>', `bootstrap samples (default: ${samples})`).argParser(
      wholeNumber(...SAMPLE_RANGE),
    ),
    new Option('--seed <n>', `of the bootstrap (default: ${seed})`).argParser(wholeNumber(0)),
  ];
  for (const option of options) command.addOption(option.conflicts(rival));
  return addCaseFlags(command).hook('preAction', () => {
    const { by, list, only } = command.opts<ScoreFlags>();
    if (!by && (list ?? only !== undefined))
      throw new UsageError('--list and --only need --by, as in --by label --only NP');
  });
}

/** To set the bootstrap is to ask for it. */
export function isSummary({ summary, samples, seed }: ScoreFlags): boolean {
  return (summary ?? samples ?? seed) !== undefined;
}

type Cells = Record<string, string | number | null>;

/** A column, and the field that it shows. */
type Field = Column<Cells> & { readonly from?: string };

/** Columns for each scored side. A side that stands alone needs no letter. */
function perSide(
  { sides }: Judging,
  ...fields: [name: string, title: string | undefined, number: 'count' | 2][]
): Field[] {
  return sides.flatMap((side) =>
    fields.map(([name, title, number]) => {
      const letter = side.toUpperCase();
      const from = name === 'value' ? side : name + letter;
      return sides.length === 1
        ? { name, title, number, from }
        : { name: name + letter, title: title && `${title} ${letter}`, number, from };
    }),
  );
}

function tableWith(rows: readonly object[], columns: Field[]): { rows: Cells[]; columns: Field[] } {
  const cellsOf = (row: Cells): Cells =>
    Object.fromEntries(columns.map(({ name, from }) => [name, row[from ?? name]]));
  return { rows: (rows as Cells[]).map(cellsOf), columns };
}

function gainColumns({ sides }: Judging, ...more: Field[]): Field[] {
  const number = (gain: number): string => `${gain > 0 ? '+' : ''}${gain.toFixed(2)}`;
  return sides.length === 2 ? [{ name: 'gain', title: 'B − A', number }, ...more] : [];
}

function estimatesOf(judging: Judging, flags: ScoreFlags, watch: Watch): Estimate[] & Resampling {
  const { samples = DEFAULT_RESAMPLING.samples, seed = DEFAULT_RESAMPLING.seed } = flags;
  return Object.assign(finish(untilAborted(estimates(judging, { samples, seed }), watch)), { samples, seed });
}

function estimateColumns(judging: Judging): Field[] {
  return [
    ...perSide(judging, ['value', 'score', 2], ['low', 'low', 2], ['high', 'high', 2]),
    ...gainColumns(
      judging,
      { name: 'lowGain', title: 'low', number: 2 },
      { name: 'highGain', title: 'high', number: 2 },
      { name: 'p', title: 'p', number: showP },
    ),
  ];
}

/** Every measure with its interval: as fields of one record, and as lines for people. */
export function summaryOf(
  judging: Judging,
  flags: ScoreFlags,
  watch: Watch = {},
): {
  fields: Record<string, number | null>;
  columns: Column<Record<string, number | null>>[];
  lines: string[];
} {
  const found = estimatesOf(judging, flags, watch);
  const { samples, seed } = found;
  const named = found.map((row) => ({ ...row, name: MEASURE_NAMES[row.measure] }));
  const { rows, columns } = tableWith(named, [
    { name: 'name', title: judging.against === 'a' ? 'B against A' : 'measure' },
    ...estimateColumns(judging),
  ]);
  const fields: Record<string, number | null> = { samples, seed };
  found.forEach(({ measure }, at) => {
    for (const { name } of columns.slice(1)) {
      const suffix = name.replace(/^value/, '').replace(/^./, (first) => first.toUpperCase());
      fields[measure + suffix] = rows[at][name] as number;
    }
  });
  const method = `Low and high bound 95% of ${showAmount(samples, 'bootstrap sample')} of the ${showAmount(judging.sentences.length, 'sentence')} (seed ${seed}).`;
  return {
    fields,
    columns: Object.keys(fields).map((name) => ({ name })),
    lines: [...tableOf(rows, columns), '\n', `${verdictOf(found[0], judging)}\n`, `${method}\n`],
  };
}

function breakdownOf(
  judging: Judging,
  by: Breakdown | 'measure',
  flags: ScoreFlags,
  watch: Watch,
): ReturnType<typeof tableWith> {
  const count = (name: string, title = name): Field => ({ name, title, number: 'count' });
  const group = { name: by, title: by, from: 'group' };
  if (by === 'measure')
    return tableWith(estimatesOf(judging, flags, watch), [
      { name: by, title: by },
      ...estimateColumns(judging),
    ]);
  if (by === 'error') {
    const figures = perSide(judging, ['errors', 'errors', 'count'], ['brackets', 'brackets', 'count']);
    return tableWith(finish(untilAborted(errorCounts(judging), watch)), [
      group,
      count('sentences'),
      ...figures,
    ]);
  }
  if (by === 'tag') {
    return tableWith(finish(untilAborted(confusions(judging), watch)), [
      { name: 'tag', title: 'tag' },
      { name: 'takenFor', title: 'taken for' },
      count('sentences'),
      count('words', 'words of the tag'),
      ...perSide(judging, ['count', 'times', 'count'], ['accuracy', 'tag accuracy', 2]),
    ]);
  }
  return tableWith(finish(untilAborted(groupScores(judging, by), watch)), [
    group,
    count('sentences'),
    count('gold', judging.against === 'gold' ? 'gold brackets' : 'brackets of A'),
    ...perSide(
      judging,
      ['test', undefined, 'count'],
      ['matched', undefined, 'count'],
      ['precision', 'precision', 2],
      ['recall', 'recall', 2],
      ['f1', 'F1', 2],
    ),
    ...gainColumns(judging),
  ]);
}

function caseColumns({ sides }: Judging, by: string): Column<Case>[] {
  return [
    { name: 'id', title: 'id', number: 0 },
    { name: 'side', title: sides.length === 2 ? 'side' : undefined },
    { name: 'group', title: by },
    { name: 'wrong', title: 'wrong', number: 0 },
    { name: 'f1', title: 'F1', number: 1 },
    { name: 'detail', title: 'what' },
    { name: 'first' },
    { name: 'last' },
    { name: 'words', title: by === 'length' || by === 'document' ? undefined : 'words' },
    { name: 'text', title: by === 'length' || by === 'document' ? 'sentence' : undefined },
  ];
}

export function reportBreakdown(
  judging: Judging,
  flags: ScoreFlags & Required<Pick<ScoreFlags, 'by'>>,
  context: Context,
): Promise<void> {
  const { by, list, only } = flags;
  const { watch } = context;
  if (judging.against === 'a')
    context.messages.note('There are no gold trees, so B is scored with A as the standard.');
  if (!list && only === undefined) return context.report(breakdownOf(judging, by, flags, watch));
  // A range of lengths is easier to type with a hyphen.
  const wanted = by === 'length' ? only?.replace('-', '–') : only;
  const rows = finish(untilAborted(cases(judging, by, wanted), watch));
  if (wanted !== undefined && rows.length === 0) {
    const known =
      by === 'measure'
        ? Object.keys(MEASURE_NAMES)
        : breakdownOf(judging, by, flags, watch).rows.map((row) =>
            by === 'tag' ? `${row.tag} as ${row.takenFor}` : row[by],
          );
    if (!known.includes(wanted))
      throw new InputError(
        `there is no row "${only}" by ${by}${known.length > 0 ? `: try ${known.slice(0, 12).join(', ')}` : ''}`,
      );
  }
  return context.report({ rows, columns: caseColumns(judging, by) });
}
