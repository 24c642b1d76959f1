import { type Command, Option } from 'commander';
import { splitTokens } from '../../../core/text/tokenize.ts';
import { type DerivationKind, derivationTable } from '../../../core/trace/derivations.ts';
import { shieberTable } from '../../../core/trace/shieber.ts';
import type { StepTable } from '../../../core/trace/steps.ts';
import { STRATEGIES, traceTable } from '../../../core/trace/trace.ts';
import { fromBrackets } from '../../../core/tree/brackets.ts';
import type { Strategy } from '../../api/api.ts';
import type { Input } from '../../engine/worker-calls.ts';
import { RECORD_FORMATS } from '../../output/formats.ts';
import { tableOf } from '../../output/report.ts';
import { type Context, perform } from '../perform.ts';
import { rankedParse } from '../ranked-parse.ts';
import { UsageError, wholeNumber } from '../usage.ts';

interface Flags {
  readonly strategy: Strategy;
  readonly derivation?: DerivationKind;
  readonly parse?: number;
  readonly input: 'text' | 'tokens';
}

/** The remarks follow a table. In other formats they go to standard error, so that every line is a step. */
async function printSteps(
  { columns: names, rows }: StepTable,
  remarks: string[],
  context: Context,
): Promise<void> {
  const columns = names.map((name) => ({
    name,
    title: name,
    number: rows.some((row) => typeof row[name] === 'number') ? 0 : undefined,
  }));
  const table = (): string[] => [...tableOf(rows, columns), ...remarks.map((remark) => `\n${remark}\n`)];
  await context.report({ rows, columns, table });
  if (context.style.format !== 'table') for (const remark of remarks) context.messages.note(remark);
}

async function trace(name: string, text: string, flags: Flags, context: Context): Promise<void> {
  const { operations, watch } = context;
  const { strategy, derivation, parse: rank = 1 } = flags;
  const grammar = context.reference(name);
  const sentence: Input = flags.input === 'text' ? text : { tokens: splitTokens(text) };
  if (derivation === undefined) {
    const traced = await operations.ask(grammar, 'trace', { sentence, strategy }, watch);
    const steps = traced.strategy === 'shieber' ? shieberTable(traced) : traceTable(traced);
    return printSteps(steps, [traced.note ?? [], traced.outcome].flat(), context);
  }
  const tree = await rankedParse({ grammar: name, sentence, rank, purpose: 'derive' }, context);
  return printSteps(derivationTable(fromBrackets(tree), derivation), [], context);
}

export function define(command: Command): void {
  const derivation = new Option(
    '--derivation <kind>',
    "instead, a parse's derivation, or the stack along it",
  );
  const input = new Option('--input <kind>', 'prose, or tokens split at spaces');
  command
    .argument('<grammar>', 'a name or a path')
    .argument('<sentence...>', 'the words to parse')
    .addOption(
      new Option('--strategy <name>', 'the algorithm').choices([...STRATEGIES, 'shieber']).default('earley'),
    )
    .addOption(derivation.choices(['leftmost', 'rightmost', 'pushdown']).conflicts('strategy'))
    .option('--parse <n>', 'with --derivation: which parse, best first (default: 1)', wholeNumber(1))
    .addOption(input.choices(['text', 'tokens']).default('text'))
    .action((grammar: string, words: string[], flags: Flags) => {
      if (flags.parse !== undefined && !flags.derivation) throw new UsageError('--parse needs --derivation');
      return perform(command, { formats: RECORD_FORMATS, inputs: [grammar] }, (context) =>
        trace(grammar, words.join(' '), flags, context),
      );
    });
}
