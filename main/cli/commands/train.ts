import { type Command, Option } from 'commander';
import { DEFAULT_TRAINING, type Model, MODELS, type Training } from '../../../core/pcfg/treebank-grammar.ts';
import { RECORD_FORMATS } from '../../output/formats.ts';
import { itemReport } from '../item-report.ts';
import { perform } from '../perform.ts';
import { UsageError, wholeNumber } from '../usage.ts';

interface Flags {
  readonly corpus: string;
  readonly model: Model;
  readonly vertical?: number;
  readonly horizontal?: number;
  readonly keepFunctionTags?: boolean;
  readonly keepIndices?: boolean;
  readonly keepEmptyElements?: boolean;
}

function trainingOf({ model, vertical, horizontal, ...flags }: Flags): Training {
  if (model === 'plain' && (vertical ?? horizontal) !== undefined) {
    throw new UsageError('--vertical and --horizontal do not apply to --model plain');
  }
  return {
    model,
    keep: {
      functionTags: flags.keepFunctionTags === true,
      indices: flags.keepIndices === true,
      emptyElements: flags.keepEmptyElements === true,
    },
    vertical: vertical ?? DEFAULT_TRAINING.vertical,
    horizontal: horizontal ?? DEFAULT_TRAINING.horizontal,
  };
}

export function define(command: Command): void {
  const { model, vertical, horizontal } = DEFAULT_TRAINING;
  command
    .argument('<name>', 'the name to store the grammar under')
    .requiredOption('--corpus <corpus>', 'the treebank: a name or a path')
    .addOption(new Option('--model <model>', 'the kind of grammar').choices(MODELS).default(model))
    .option(
      '--vertical <n>',
      `markov: labels in a category; 2 adds the parent (default: ${vertical})`,
      wholeNumber(1),
    )
    .option(
      '--horizontal <n>',
      `markov: sisters remembered in a long rule (default: ${horizontal})`,
      wholeNumber(0),
    )
    .option('--keep-function-tags', 'keep the -SBJ of NP-SBJ')
    .option('--keep-indices', 'keep the -1 of NP-1')
    .option('--keep-empty-elements', 'keep -NONE- and what it holds')
    .action((name: string, flags: Flags) => {
      const training = trainingOf(flags);
      return perform(command, { formats: RECORD_FORMATS, inputs: [flags.corpus] }, async (context) => {
        const corpus = context.reference(flags.corpus);
        await context.report(
          itemReport([await context.operations.train({ name, corpus, training }, context.watch)]),
        );
      });
    });
}
