import { type Command, Option } from 'commander';
import { type Breakdown, BREAKDOWNS } from '../../../core/evaluation/measures.ts';
import { RECORD_FORMATS } from '../../output/formats.ts';
import { perform } from '../perform.ts';
import { addCaseFlags, type CaseFlags, reportBreakdown } from '../score-reports.ts';
import { wholeNumber } from '../usage.ts';

interface Flags extends CaseFlags {
  readonly by: Breakdown;
  readonly maxLength?: number;
}

export function define(command: Command): void {
  command
    .argument('<gold>', 'the gold trees: a name or a path')
    .argument('<test>', "a run, or a parser's trees: a name or a path")
    .option('--max-length <n>', 'take only sentences of up to so many tokens', wholeNumber(1))
    .addOption(new Option('--by <what>', 'what to count by').choices(BREAKDOWNS).default('error'));
  addCaseFlags(command).action((gold: string, test: string, flags: Flags) =>
    perform(command, { formats: RECORD_FORMATS, inputs: [gold, test] }, async (context) => {
      const { judgeTest } = await import('../../engine/evaluate.ts');
      const request = {
        gold: context.reference(gold),
        test: context.reference(test),
        maxLength: flags.maxLength,
      };
      return reportBreakdown(judgeTest(context.operations.workspace, request, context.watch), flags, context);
    }),
  );
}
