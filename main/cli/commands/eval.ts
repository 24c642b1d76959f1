import type { Command } from 'commander';
import { evalb, readEvalbParams } from '../../../core/evaluation/evalb.ts';
import { formatEvalb } from '../../../core/evaluation/evalb-report.ts';
import { summarize } from '../../../core/evaluation/parseval.ts';
import type { Scores } from '../../../core/evaluation/scores.ts';
import { RECORD_FORMATS } from '../../output/formats.ts';
import { showAmount } from '../../output/numbers.ts';
import { type Column, figuresOf } from '../../output/report.ts';
import { type Context, perform } from '../perform.ts';
import { addScoreFlags, isSummary, reportBreakdown, type ScoreFlags, summaryOf } from '../score-reports.ts';
import { wholeNumber } from '../usage.ts';

interface Flags extends ScoreFlags {
  readonly params?: string;
  readonly maxLength?: number;
}

const COLUMNS: readonly Column<Scores>[] = [
  { name: 'sentences', number: 'count' },
  { name: 'precision', number: 2 },
  { name: 'recall', number: 2 },
  { name: 'f1', title: 'F1', number: 2 },
  { name: 'exactMatch', title: 'exact match', number: 2 },
  { name: 'crossing', title: 'mean crossing', number: 2 },
  { name: 'tagging', number: 2 },
];

async function evaluate(gold: string, test: string, flags: Flags, context: Context): Promise<void> {
  const { operations, reference, watch, report } = context;
  const { params, maxLength, by } = flags;
  const input = { gold: reference(gold), test: reference(test), maxLength };
  if (by ?? isSummary(flags)) {
    const { judgeTest } = await import('../../engine/evaluate.ts');
    const judging = judgeTest(operations.workspace, input, watch);
    if (by) return reportBreakdown(judging, { ...flags, by }, context);
    const scores = summarize(judging.sentences.map(({ tallies }) => tallies.b!));
    const { fields, columns, lines } = summaryOf(judging, flags, watch);
    const row = { ...scores, ...fields };
    const added = columns.filter(({ name }) => !(name in scores));
    return report<Scores & typeof fields>({
      rows: [row],
      columns: [...COLUMNS, ...added],
      table: () => lines,
    });
  }
  if (params === undefined) {
    const scores = operations.evaluate(input, watch);
    return report({ rows: [scores], columns: COLUMNS, table: () => figuresOf(scores, COLUMNS) });
  }
  const { readText } = await import('../../files/text.ts');
  const text = readText(params, { warn: watch.warn });
  if (text.trim() === '') {
    context.messages.warn({
      file: params,
      message: 'this file is empty, so punctuation and the root are scored',
    });
  }
  const rules = readEvalbParams(text, params);
  const pairs = operations.align(input, watch);
  const result = evalb(
    pairs.map((pair) => pair.gold),
    pairs.map((pair) => pair.test),
    rules,
  );
  const dropped = pairs.length - result.all.sentences;
  if (dropped > 0 && context.style.format !== 'table') {
    const message = `EVALB's rules leave ${showAmount(dropped, 'sentence')} unscored; --format table shows which`;
    context.messages.warn({ message });
  }
  return report({ rows: [result.all], columns: COLUMNS, table: () => [formatEvalb(result)] });
}

export function define(command: Command): void {
  command
    .argument('<gold>', 'the gold trees: a name or a path')
    .argument('<test>', "a run, or a parser's trees: a name or a path")
    .option('--params <file>', "an EVALB parameter file: use EVALB's rules, and print its report")
    .option('--max-length <n>', 'score only sentences of up to so many tokens', wholeNumber(1));
  addScoreFlags(command, 'add head dependencies and confidence intervals', 'params').action(
    (gold: string, test: string, flags: Flags) =>
      perform(command, { formats: RECORD_FORMATS, inputs: [gold, test, flags.params] }, (context) =>
        evaluate(gold, test, flags, context),
      ),
  );
}
