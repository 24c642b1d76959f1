import type { Command } from 'commander';
import { InputError } from '../../../core/errors.ts';
import { RECORD_FORMATS } from '../../output/formats.ts';
import { showAmount, showCount, showInteger } from '../../output/numbers.ts';
import { alignedLines } from '../../output/table.ts';
import { type Context, perform } from '../perform.ts';
import { SentenceLines } from '../sentence-lines.ts';

async function test(name: string, file: string | undefined, context: Context): Promise<void> {
  const grammar = context.reference(name);
  const lines = file === undefined ? undefined : new SentenceLines(file === '-' ? undefined : file, context);
  const text = lines
    ? (await Array.fromAsync(lines.asWritten())).join('\n')
    : context.operations.testSentences(grammar);
  const rows = await context.operations.ask(grammar, 'test', text, context.watch);
  if (rows.length === 0) {
    const advice = lines ? '' : ': name a file of them, or - for standard input';
    throw new InputError(`there are no test sentences${advice}`, { file: lines?.name ?? name });
  }
  const passed = rows.filter((row) => row.passed).length;
  if (passed < rows.length) process.exitCode = 1;
  await context.report({
    rows,
    columns: (['line', 'sentence', 'starred', 'passed', 'status', 'count', 'reason'] as const).map(
      (name) => ({ name }),
    ),
    *table() {
      const cells = rows.flatMap(({ line, sentence, starred, passed, count, reason }) => [
        [
          String(line),
          passed ? 'ok' : 'FAILED',
          count ? showCount(count) : '',
          (starred ? '*' : '') + sentence,
        ],
        ...(passed ? [] : [['', '', '', `  ${reason ?? 'it is marked as bad, but it parses'}`]]),
      ]);
      yield* alignedLines([['line', 'result', 'parses', 'sentence'], ...cells], [true, false, true, false]);
      yield `${showInteger(passed)} of ${showAmount(rows.length, 'sentence')} passed\n`;
    },
  });
}

export function define(command: Command): void {
  command
    .argument('<grammar>', 'a name or a path')
    .argument(
      '[file]',
      'one sentence a line, * before a bad one, or an [incr tsdb()] profile; - is standard input (default: those stored)',
    )
    .action((grammar: string, file: string | undefined) =>
      perform(command, { formats: RECORD_FORMATS, inputs: [grammar, file] }, (context) =>
        test(grammar, file, context),
      ),
    );
}
