import { type Command, InvalidArgumentError, Option } from 'commander';
import {
  DEFAULT_LATENT,
  DEFAULT_TRAINING,
  MAX_GRAMMARS,
  MAX_ROUNDS,
  type Model,
  MODELS,
  type Round,
  type Training,
} from '../../../core/pcfg/treebank-grammar.ts';
import { readHeadTable } from '../../../core/tree/head-table.ts';
import { RECORD_FORMATS } from '../../output/formats.ts';
import { showAmount, showInteger } from '../../output/numbers.ts';
import { PRESETS, rulesFile, rulesText } from '../head-rules.ts';
import { itemReport } from '../item-report.ts';
import { type Context, perform } from '../perform.ts';
import { UsageError, wholeNumber } from '../usage.ts';

interface Flags {
  readonly corpus: string;
  readonly model: Model;
  readonly vertical?: number;
  readonly horizontal?: number;
  /** False after `--no-annotations`. */
  readonly annotations: boolean;
  readonly rules?: string;
  readonly rounds?: number;
  readonly grammars?: number;
  readonly seed?: number;
  readonly holdOut?: number;
  readonly holdOutName?: string;
  readonly jobs?: number;
  readonly keepFunctionTags?: boolean;
  readonly keepIndices?: boolean;
  readonly keepEmptyElements?: boolean;
}

function share(text: string): number {
  const value = text.endsWith('%') ? Number(text.slice(0, -1)) / 100 : Number(text);
  if (value > 0 && value < 1) return value;
  throw new InvalidArgumentError('Give a share between 0 and 1, such as 0.1 or 10%.');
}

function checkUsage(flags: Flags): void {
  const { model, holdOut } = flags;
  if (model !== 'markov' && (flags.vertical ?? flags.horizontal) !== undefined) {
    throw new UsageError(`--vertical and --horizontal do not apply to --model ${model}`);
  }
  const owned = [
    ['--no-annotations', !flags.annotations, 'markov'],
    ['--rules', flags.rules !== undefined, 'lexicalized'],
    ['--rounds', flags.rounds !== undefined, 'latent'],
    ['--grammars', flags.grammars !== undefined, 'latent'],
  ] as const;
  for (const [flag, given, owner] of owned) {
    if (given && model !== owner) throw new UsageError(`${flag} is for --model ${owner}, not ${model}`);
  }
  if (holdOut !== undefined) return;
  if (flags.holdOutName !== undefined) throw new UsageError('--hold-out-name needs --hold-out');
  if (flags.seed !== undefined && (model === 'plain' || model === 'markov')) {
    throw new UsageError(`--seed needs --hold-out here, as nothing in --model ${model} is random`);
  }
}

function trainingOf({ model, vertical, horizontal, rounds, grammars, seed, ...flags }: Flags): Training {
  return {
    model,
    keep: {
      functionTags: flags.keepFunctionTags === true,
      indices: flags.keepIndices === true,
      emptyElements: flags.keepEmptyElements === true,
    },
    vertical: vertical ?? DEFAULT_TRAINING.vertical,
    horizontal: horizontal ?? DEFAULT_TRAINING.horizontal,
    ...(!flags.annotations && { annotations: false }),
    rounds,
    grammars,
    seed,
  };
}

function roundLine({ round, subcategories, f1, sentences }: Round): string {
  const score = f1 === null ? '' : `, F1 ${f1.toFixed(2)} on ${showAmount(sentences, 'held-out sentence')}`;
  return `Round ${round}: ${showInteger(subcategories)} subcategories${score}`;
}

async function train(name: string, flags: Flags, context: Context): Promise<void> {
  const { operations, messages } = context;
  const { rules, seed = DEFAULT_LATENT.seed, holdOutName = `${name}-held-out` } = flags;
  const heads = rules === undefined ? undefined : await rulesText(rules, context);
  // Read here, so that an error names the file.
  if (heads !== undefined) readHeadTable(heads, rules);
  const holdOut = flags.holdOut === undefined ? undefined : { share: flags.holdOut, seed, name: holdOutName };
  let shown = 0;
  const history = (rounds: readonly Round[]): void => {
    for (const round of rounds.slice(shown)) messages.note(roundLine(round));
    shown = rounds.length;
  };
  const request = {
    name,
    corpus: context.reference(flags.corpus),
    training: { ...trainingOf(flags), heads },
    holdOut,
  };
  const grammar = await operations.train(request, { ...context.watch, history });
  history(grammar.history ?? []);
  if (holdOut) messages.note(`Stored the held-out trees as the corpus ${holdOut.name}.`);
  await context.report(itemReport([grammar]));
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
    .option('--no-annotations', "markov: leave out Klein and Manning's annotations of Penn trees")
    .option(
      '--rules <file>',
      `lexicalized: a head table, or the preset ${PRESETS} (default: the workspace's)`,
    )
    .option(
      '--rounds <n>',
      `latent: rounds of splitting and merging (default: ${DEFAULT_LATENT.rounds})`,
      wholeNumber(1, MAX_ROUNDS),
    )
    .option(
      '--grammars <n>',
      `latent: how many grammars are multiplied (default: ${DEFAULT_LATENT.grammars})`,
      wholeNumber(1, MAX_GRAMMARS),
    )
    .option(
      '--seed <n>',
      `for lexicalized, latent and --hold-out (default: ${DEFAULT_LATENT.seed})`,
      wholeNumber(0),
    )
    .option('--hold-out <share>', 'store this share of the trees as a corpus, and train on the rest', share)
    .option('--hold-out-name <name>', 'the name of that corpus (default: NAME-held-out)')
    .option('--jobs <n>', 'worker threads (default: the cores)', wholeNumber(1))
    .option('--keep-function-tags', 'keep the -SBJ of NP-SBJ')
    .option('--keep-indices', 'keep the -1 of NP-1')
    .option('--keep-empty-elements', 'keep -NONE- and what it holds')
    .action((name: string, flags: Flags) => {
      checkUsage(flags);
      const needs = {
        formats: RECORD_FORMATS,
        inputs: [flags.corpus, rulesFile(flags.rules)],
        jobs: flags.jobs,
      };
      return perform(command, needs, (context) => train(name, flags, context));
    });
}
