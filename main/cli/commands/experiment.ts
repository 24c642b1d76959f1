import { availableParallelism } from 'node:os';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { DEFAULT_FOLDS, DEFAULT_SHARES, type Design, UNITS } from '../../../core/experiments/design.ts';
import { DEFAULT_LATENT } from '../../../core/pcfg/treebank-grammar.ts';
import type { Experiment } from '../../api/experiments.ts';
import { experimentList, spreadReport, trialReport } from '../../output/experiments.ts';
import { RECORD_FORMATS } from '../../output/formats.ts';
import { rulesFile } from '../head-rules.ts';
import { type Context, perform } from '../perform.ts';
import {
  addKeepFlags,
  addModelFlags,
  checkModelFlags,
  type ModelFlags,
  trainingOf,
} from '../training-flags.ts';
import { UsageError, wholeNumber } from '../usage.ts';

interface Flags extends ModelFlags {
  readonly corpus?: string;
  readonly test?: string;
  readonly folds?: number;
  readonly by: Design['by'];
  readonly curve?: boolean;
  readonly shares?: readonly number[];
  readonly goldTags?: boolean;
  readonly maxLength?: number;
  readonly jobs?: number;
  readonly summary?: boolean;
  readonly remove?: boolean;
}

function percentages(text: string): number[] {
  const shares = text.split(',').map((part) => Number(part.trim().replace(/%$/, '')));
  if (shares.every((share) => share > 0 && share <= 100)) return shares;
  throw new InvalidArgumentError('Give percentages above 0 and up to 100, such as 10,50,100.');
}

function checkUsage(command: Command, name: string | undefined, flags: Flags): void {
  if (name === undefined && (flags.corpus !== undefined || flags.remove || flags.summary))
    throw new UsageError('give the name of the experiment: coppice experiment NAME …');
  if (flags.corpus === undefined) {
    const stray = command.options.find(
      (option) =>
        command.getOptionValueSource(option.attributeName()) === 'cli' &&
        !['summary', 'remove'].includes(option.name()),
    );
    if (stray) throw new UsageError(`--${stray.name()} is for a new experiment, which needs --corpus`);
    return;
  }
  if (flags.remove) throw new UsageError('give --corpus or --remove, not both');
  if (flags.test !== undefined && !flags.curve && !flags.shares)
    throw new UsageError('--test needs --curve, as cross-validation tests on its own folds');
  if (flags.test !== undefined && flags.folds !== undefined)
    throw new UsageError('give --folds or --test, not both');
  checkModelFlags(flags);
}

async function conduct(name: string, corpus: string, flags: Flags, context: Context): Promise<Experiment> {
  const { runExperiment } = await import('../../engine/experiment.ts');
  const settings = {
    training: await trainingOf(flags, context),
    folds: flags.folds ?? DEFAULT_FOLDS,
    by: flags.by,
    seed: flags.seed ?? DEFAULT_LATENT.seed,
    shares: flags.shares ?? (flags.curve ? DEFAULT_SHARES : [100]),
    goldTags: flags.goldTags ?? false,
    maxLength: flags.maxLength ?? null,
  };
  const request = {
    name,
    corpus: context.reference(corpus),
    test: flags.test === undefined ? undefined : context.reference(flags.test),
    settings,
    jobs: flags.jobs ?? availableParallelism(),
  };
  return runExperiment(context.operations.workspace, request, context.watch);
}

async function run(name: string | undefined, flags: Flags, context: Context): Promise<void> {
  const { getExperiment, listExperiments, removeExperiment, trialsOf } =
    await import('../../store/experiments.ts');
  const { workspace } = context.operations;
  if (name === undefined) return context.report(experimentList(listExperiments(workspace.existing)));
  const experiment =
    flags.corpus === undefined
      ? getExperiment(workspace.existing, name)
      : await conduct(name, flags.corpus, flags, context);
  if (flags.remove) {
    removeExperiment(workspace.store, experiment);
    return context.report(experimentList([experiment]));
  }
  const trials = trialsOf(workspace.store, experiment);
  return flags.summary
    ? context.report(spreadReport(trials))
    : context.report(trialReport(experiment, trials));
}

export function define(command: Command): void {
  command
    .argument('[name]', 'the experiment to run and store, or to show (default: list them)')
    .option('--corpus <corpus>', 'run a new experiment on this treebank: a name or a path')
    .option('--folds <k>', `how many parts it is divided into (default: ${DEFAULT_FOLDS})`, wholeNumber(2))
    .addOption(new Option('--by <unit>', 'what is kept whole').choices(UNITS).default('sentence'))
    .option('--curve', `a learning curve, on ${DEFAULT_SHARES.join(', ')}% of the training sentences`)
    .option('--shares <list>', 'a learning curve on these percentages, such as 1,10,100', percentages)
    .option('--test <corpus>', 'test a curve on this treebank, in place of folds')
    .option('--seed <n>', `for the division and the model (default: ${DEFAULT_LATENT.seed})`, wholeNumber(0))
    .option('--gold-tags', "parse from the treebank's tags")
    .option('--max-length <n>', 'test on no longer sentences', wholeNumber(1));
  addModelFlags(command);
  addKeepFlags(command);
  command
    .option('--jobs <n>', 'worker threads (default: the cores)', wholeNumber(1))
    .option('--summary', 'the mean and spread of each measure, in place of the folds')
    .option('--remove', 'delete the stored experiment')
    .action((name: string | undefined, flags: Flags) => {
      checkUsage(command, name, flags);
      const inputs = [flags.corpus, flags.test, rulesFile(flags.rules)];
      return perform(command, { formats: RECORD_FORMATS, inputs, stores: true }, (context) =>
        run(name, flags, context),
      );
    });
}
