import { type Command, Option } from 'commander';
import { frequenciesOf } from '../../../core/statistics/frequencies.ts';
import type { GrowthStep } from '../../../core/statistics/growth.ts';
import {
  isNumeric,
  isOfPairs,
  isOfRules,
  type Measure,
  MEASURES,
  partsOf,
} from '../../../core/statistics/measures.ts';
import type { Tally } from '../../../core/statistics/tally.ts';
import { RECORD_FORMATS } from '../../output/formats.ts';
import { showProbability, showShare } from '../../output/numbers.ts';
import type { Column, Report } from '../../output/report.ts';
import { perform } from '../perform.ts';
import { wholeNumber } from '../usage.ts';

type Row = Record<string, string | number | string[]>;

const GROWTH: readonly Column<GrowthStep>[] = [
  { name: 'sentences', title: 'sentences', number: 'count' },
  { name: 'tokens', title: 'tokens', number: 'count' },
  { name: 'rules', title: 'rules', number: 'count' },
  { name: 'added', title: 'added', number: 'count' },
  { name: 'once', title: 'seen once', number: 'count' },
  { name: 'unseen', title: 'unseen', number: showShare },
];

const NUMBERS: Readonly<Record<string, Column<Row>['number']>> = {
  rank: 0,
  length: 0,
  depth: 0,
  count: 'count',
  sentences: 'count',
  share: showShare,
  probability: showProbability,
};

function fieldsOf(measure: Measure): string[] {
  if (isNumeric(measure)) return [measure, 'count', 'share'];
  if (isOfRules(measure)) return ['rank', 'count', 'probability', 'sentences', 'lhs', 'rhs'];
  const names = isOfPairs(measure) ? ['head', 'dependent'] : [measure.slice(0, -1)];
  return ['rank', 'count', 'share', 'sentences', ...names];
}

function frequencyReport(tally: Tally, top: number): Report<Row> {
  const { measure } = tally;
  const fields = fieldsOf(measure);
  function valueCells(value: string): Row[string][] {
    if (!isOfRules(measure) && !isOfPairs(measure)) return [value];
    const [first, second] = partsOf(value);
    return [first, { rules: second.split(' '), lexical: [second] }[measure as string] ?? second];
  }
  const rows = frequenciesOf(tally).map(({ rank, value, count, share, sentences }) => {
    const cells = isNumeric(measure)
      ? [Number(value), count, share]
      : [rank, count, share, sentences, ...valueCells(value)];
    return Object.fromEntries(fields.map((field, at) => [field, cells[at]]));
  });
  return {
    rows: rows.take(top),
    columns: fields.map((name) => ({ name, title: name, number: NUMBERS[name] })),
  };
}

export function define(command: Command): void {
  command
    .argument('<corpus>', 'a name or a path')
    .addOption(new Option('--of <what>', 'what to count').choices(MEASURES).default('words'))
    .option('--top <n>', 'only the first rows', wholeNumber(1))
    .action((corpus: string, { of, top = Infinity }: { of: Measure; top?: number }) =>
      perform(command, { formats: RECORD_FORMATS, inputs: [corpus] }, async (context) => {
        const { tallyCorpus } = await import('../../engine/statistics.ts');
        const request = { corpus: context.reference(corpus), measure: of };
        const tally = await tallyCorpus(context.operations.workspace, request, context.watch);
        if (of === 'growth') await context.report({ rows: tally.steps.slice(0, top), columns: GROWTH });
        else await context.report(frequencyReport(tally, top));
      }),
    );
}
