import { type Command, Option } from 'commander';
import type { CorpusStats } from '../../api/api.ts';
import { RECORD_FORMATS } from '../../output/formats.ts';
import { showShare } from '../../output/numbers.ts';
import { type Column, figuresOf, type Report, tableOf } from '../../output/report.ts';
import { perform } from '../perform.ts';

const SIZES: readonly Column<CorpusStats>[] = [
  { name: 'sentences', number: 'count' },
  { name: 'tokens', number: 'count' },
  { name: 'types', title: 'word types', number: 'count' },
  { name: 'documents', number: 'count' },
  { name: 'meanLength', title: 'mean length', number: 1 },
  { name: 'maxLength', title: 'longest sentence', number: 'count' },
];

const DISTRIBUTIONS = { length: 'lengths', label: 'labels', tag: 'tags' } as const;
type Distribution = keyof typeof DISTRIBUTIONS;

const COMMONEST_SHOWN = 10;

function distribution(stats: CorpusStats, by: Distribution): Report<Record<string, string | number>> {
  const frequencies = stats[DISTRIBUTIONS[by]];
  const total = frequencies.reduce((sum, { count }) => sum + count, 0);
  return {
    rows: frequencies.map(({ value, count }) => ({ [by]: value, count, share: count / total })),
    columns: [
      { name: by, title: by, number: by === 'length' ? 0 : undefined },
      { name: 'count', title: 'count', number: 'count' },
      { name: 'share', title: 'share', number: showShare },
    ],
  };
}

function* overview(stats: CorpusStats): Generator<string> {
  yield* figuresOf(stats, SIZES);
  for (const by of ['label', 'tag'] as const) {
    const { rows, columns } = distribution(stats, by);
    const all = [...rows];
    yield '\n';
    yield* tableOf(all.slice(0, COMMONEST_SHOWN), columns);
    if (all.length > COMMONEST_SHOWN) yield `and ${all.length - COMMONEST_SHOWN} more: see --by ${by}\n`;
  }
}

export function define(command: Command): void {
  command
    .argument('<corpus>', 'a name or a path')
    .addOption(new Option('--by <what>', 'one whole distribution').choices(Object.keys(DISTRIBUTIONS)))
    .action((corpus: string, { by }: { by?: Distribution }) =>
      perform(command, { formats: RECORD_FORMATS, inputs: [corpus] }, async (context) => {
        const stats = await context.operations.stats(context.reference(corpus), context.watch);
        if (by) await context.report(distribution(stats, by));
        else await context.report({ rows: [stats], columns: SIZES, table: () => overview(stats) });
      }),
    );
}
