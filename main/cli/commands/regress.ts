import { availableParallelism } from 'node:os';
import type { Command } from 'commander';
import type {
  RegressionRow,
  RegressionSummary,
  VersionSummary,
} from '../../../core/experiments/regression.ts';
import type { ParseStatus } from '../../../core/grammar/parser.ts';
import { RECORD_FORMATS } from '../../output/formats.ts';
import { showAmount, showCount, showInteger } from '../../output/numbers.ts';
import { type Column, tableOf } from '../../output/report.ts';
import { alignedLines } from '../../output/table.ts';
import { type Context, perform } from '../perform.ts';
import { SentenceLines } from '../sentence-lines.ts';
import { UsageError, wholeNumber } from '../usage.ts';

const EXIT_WORSE = 3;
const EXIT_CHANGED = 4;

interface Flags {
  readonly corpus?: string;
  readonly all?: boolean;
  readonly summary?: boolean;
  readonly strict?: boolean;
  readonly jobs?: number;
}

const percent = (value: number): string => `${value.toFixed(1)}%`;

const VERSION_COLUMNS: readonly Column<VersionSummary>[] = [
  { name: 'version', title: 'version' },
  { name: 'name', title: 'name' },
  { name: 'good', title: 'good', number: 'count' },
  { name: 'goodParsed', title: 'parsed', number: 'count' },
  { name: 'coverage', title: 'coverage', number: percent },
  { name: 'starred', title: 'starred', number: 'count' },
  { name: 'starredParsed', title: 'parsed', number: 'count' },
  { name: 'overgeneration', title: 'overgeneration', number: percent },
  { name: 'limits', title: 'limits', number: 'count' },
];

const ROW_FIELDS = [
  'id',
  'sentence',
  'starred',
  'change',
  'verdict',
  'statusA',
  'statusB',
  'countA',
  'countB',
  'idB',
] as const;

function showParses(status: ParseStatus, count: string | null): string {
  if (status === 'limit') return 'limit';
  return count === null ? (status === 'parsed' ? 'some' : '0') : showCount(count);
}

function* lines(rows: readonly RegressionRow[], summary: RegressionSummary): Generator<string> {
  const { sentences, changes, worse, better, versions } = summary;
  if (rows.length > 0) {
    const cells = rows.map((row) => [
      String(row.id),
      row.change,
      row.verdict ?? '',
      showParses(row.statusA, row.countA),
      showParses(row.statusB, row.countB),
      (row.starred ? '*' : '') + row.sentence,
    ]);
    const titles = ['id', 'change', 'verdict', 'A', 'B', 'sentence'];
    yield* alignedLines([titles, ...cells], [true, false, false, true, true, false]);
    yield '\n';
  }
  yield* tableOf(versions, VERSION_COLUMNS);
  const [gained, lost, recounted] = [changes.gained, changes.lost, changes.more + changes.fewer].map(
    showInteger,
  );
  yield `\nOf ${showAmount(sentences, 'sentence')}: ${gained} gained, ${lost} lost, ${recounted} with another number of parses. `;
  yield `${showInteger(worse)} worse, ${showInteger(better)} better.\n`;
}

async function run(names: string[], file: string | undefined, flags: Flags, context: Context): Promise<void> {
  const { regress } = await import('../../engine/regress.ts');
  const given = file === undefined ? undefined : new SentenceLines(file === '-' ? undefined : file, context);
  const request = {
    a: context.reference(names[0]),
    b: context.reference(names[1]),
    suite: given && { name: given.name, text: (await Array.fromAsync(given.asWritten())).join('\n') },
    corpus: flags.corpus === undefined ? undefined : context.reference(flags.corpus),
    jobs: flags.jobs ?? availableParallelism(),
  };
  const { rows: all, summary } = await regress(context.operations.workspace, request, context.watch);
  if (summary.worse > 0) process.exitCode = EXIT_WORSE;
  else if (flags.strict && summary.changes.same < summary.sentences) process.exitCode = EXIT_CHANGED;
  if (flags.summary)
    return context.report({
      rows: summary.versions,
      columns: VERSION_COLUMNS,
      table: () => lines([], summary),
    });
  const rows = all.filter(({ change }) => flags.all ?? change !== 'same');
  const columns = ROW_FIELDS.map((name) => ({ name }));
  return context.report({ rows, columns, table: () => lines(rows, summary) });
}

export function define(command: Command): void {
  command
    .argument('<a>', 'the old version: a grammar, by name or path, or a run')
    .argument('<b>', 'the new version')
    .argument(
      '[file]',
      'one sentence a line, * before a bad one, or an [incr tsdb()] profile; - is standard input (default: those stored)',
    )
    .option('--corpus <corpus>', 'take the sentences from a corpus')
    .option('--all', 'list the unchanged sentences too')
    .option('--summary', "only each version's coverage and overgeneration")
    .option('--strict', `exit with ${EXIT_CHANGED} if anything changed, though nothing got worse`)
    .option('--jobs <n>', 'worker threads (default: the cores)', wholeNumber(1))
    .addHelpText(
      'after',
      `\nExits with ${EXIT_WORSE} if B fails a test that A passes: it loses a good sentence, or gains a starred one.`,
    )
    .action((a: string, b: string, file: string | undefined, flags: Flags) => {
      if (file !== undefined && flags.corpus !== undefined)
        throw new UsageError('give a file or --corpus, not both');
      if (flags.all && flags.summary) throw new UsageError('give --all or --summary, not both');
      return perform(command, { formats: RECORD_FORMATS, inputs: [a, b, file, flags.corpus] }, (context) =>
        run([a, b], file, flags, context),
      );
    });
}
