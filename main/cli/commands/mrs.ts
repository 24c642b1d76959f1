import { type Command, Option } from 'commander';
import { InputError } from '../../../core/errors.ts';
import type { Analysis } from '../../../core/grammar/parser.ts';
import { RECORD_FORMATS } from '../../output/formats.ts';
import { differencesReport, type MrsReading, readingsReport } from '../../output/mrs.ts';
import { showAmount } from '../../output/numbers.ts';
import { type Context, perform } from '../perform.ts';
import { UsageError, wholeNumber } from '../usage.ts';

interface Flags {
  readonly input: 'text' | 'tokens';
  readonly best: number;
  readonly compare?: string[];
}

const USUAL_BEST = 100;

function ranksOf(given: readonly string[]): number[] {
  if (given.length !== 2 || !given.every((rank) => /^[1-9]\d{0,5}$/.test(rank)))
    throw new UsageError(
      '--compare takes the numbers of two readings, such as 1 2, and goes after the sentence',
    );
  return given.map(Number);
}

async function analyse(
  grammar: string,
  text: string,
  { input, best }: Flags,
  context: Context,
): Promise<Analysis> {
  const { lineTasks } = await import('../../engine/sentences.ts');
  const task = (await Array.fromAsync(lineTasks({ lines: [text], format: input }))).at(0);
  if (!task) throw new UsageError('the sentence is empty');
  const { operations, reference, watch } = context;
  const request = { sentences: [task.sentence], options: { best } };
  const [analysis] = (await operations.ask(reference(grammar), 'parse', request, watch)).analyses;
  if (analysis?.status !== 'parsed') throw new InputError(`there is no reading: ${analysis?.reason}`);
  return analysis;
}

function readingsOf(grammar: string, { parses }: Analysis): MrsReading[] {
  return parses.map(({ tree, derivation, mrs }, at) => {
    if (derivation === undefined)
      throw new InputError(`${grammar} is not a typed grammar, so it gives no MRS; parse shows its parses`);
    if (mrs === undefined)
      throw new InputError(
        `reading ${at + 1} has no RELS where the grammar keeps its semantics; set semantics-path in its config`,
      );
    return { reading: at + 1, mrs, tree, derivation };
  });
}

async function mrs(
  grammar: string,
  text: string,
  flags: Flags,
  ranks: number[] | undefined,
  context: Context,
): Promise<void> {
  const analysis = await analyse(
    grammar,
    text,
    ranks ? { ...flags, best: Math.max(...ranks) } : flags,
    context,
  );
  const readings = readingsOf(grammar, analysis);
  const total = `${analysis.countIsLowerBound ? 'at least ' : ''}${showAmount(Number(analysis.count), 'reading')}`;
  if (ranks) {
    if (Math.max(...ranks) > readings.length)
      throw new InputError(`reading ${Math.max(...ranks)} was not found: the sentence has ${total}`);
    return context.report(differencesReport(readings[ranks[0] - 1], readings[ranks[1] - 1]));
  }
  await context.report(readingsReport(readings, analysis));
  if (analysis.countIsLowerBound || Number(analysis.count) > readings.length)
    context.messages.warn({
      message: `the sentence has ${total}, and the list stops at ${readings.length}; see --best`,
    });
}

export function define(command: Command): void {
  const input = new Option('--input <kind>', 'prose, or tokens split at spaces');
  command
    .argument('<grammar>', 'a typed grammar: a name or a path')
    .argument('<sentence...>', 'the words')
    .addOption(input.choices(['text', 'tokens']).default('text'))
    .option('--best <k>', 'list the first k readings', wholeNumber(1), USUAL_BEST)
    .addOption(
      new Option('--compare <readings...>', 'say how two readings differ, such as 1 2').conflicts('best'),
    )
    .action((grammar: string, words: string[], flags: Flags) => {
      const ranks = flags.compare && ranksOf(flags.compare);
      return perform(command, { formats: RECORD_FORMATS, inputs: [grammar] }, (context) =>
        mrs(grammar, words.join(' ').replace(/\s+/g, ' '), flags, ranks, context),
      );
    });
}
