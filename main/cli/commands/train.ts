import type { Command } from 'commander';
import { DEFAULT_LATENT, type Round } from '../../../core/pcfg/treebank-grammar.ts';
import { RECORD_FORMATS } from '../../output/formats.ts';
import { showAmount, showInteger } from '../../output/numbers.ts';
import { rulesFile } from '../head-rules.ts';
import { itemReport } from '../item-report.ts';
import { type Context, perform } from '../perform.ts';
import {
  addKeepFlags,
  addModelFlags,
  checkModelFlags,
  type ModelFlags,
  trainingOf,
} from '../training-flags.ts';
import { share, UsageError, wholeNumber } from '../usage.ts';

interface Flags extends ModelFlags {
  readonly corpus: string;
  readonly holdOut?: number;
  readonly holdOutName?: string;
  readonly jobs?: number;
}

function checkUsage(flags: Flags): void {
  const { model, holdOut } = flags;
  checkModelFlags(flags);
  if (holdOut !== undefined) return;
  if (flags.holdOutName !== undefined) throw new UsageError('--hold-out-name needs --hold-out');
  if (flags.seed !== undefined && (model === 'plain' || model === 'markov')) {
    throw new UsageError(`--seed needs --hold-out here, as nothing in --model ${model} is random`);
  }
}

function roundLine({ round, subcategories, f1, sentences }: Round): string {
  const score = f1 === null ? '' : `, F1 ${f1.toFixed(2)} on ${showAmount(sentences, 'held-out sentence')}`;
  return `Round ${round}: ${showInteger(subcategories)} subcategories${score}`;
}

async function train(name: string, flags: Flags, context: Context): Promise<void> {
  const { operations, messages } = context;
  const { seed = DEFAULT_LATENT.seed, holdOutName = `${name}-held-out` } = flags;
  const training = await trainingOf(flags, context);
  const holdOut = flags.holdOut === undefined ? undefined : { share: flags.holdOut, seed, name: holdOutName };
  let shown = 0;
  const history = (rounds: readonly Round[]): void => {
    for (const round of rounds.slice(shown)) messages.note(roundLine(round));
    shown = rounds.length;
  };
  const request = {
    name,
    corpus: context.reference(flags.corpus),
    training,
    holdOut,
  };
  const grammar = await operations.train(request, { ...context.watch, history });
  history(grammar.history ?? []);
  if (holdOut) messages.note(`Stored the held-out trees as the corpus ${holdOut.name}.`);
  await context.report(itemReport([grammar]));
}

export function define(command: Command): void {
  command
    .argument('<name>', 'the name to store the grammar under')
    .requiredOption('--corpus <corpus>', 'the treebank: a name or a path');
  addModelFlags(command);
  command
    .option(
      '--seed <n>',
      `for lexicalized, latent and --hold-out (default: ${DEFAULT_LATENT.seed})`,
      wholeNumber(0),
    )
    .option('--hold-out <share>', 'store this share of the trees as a corpus, and train on the rest', share)
    .option('--hold-out-name <name>', 'the name of that corpus (default: NAME-held-out)')
    .option('--jobs <n>', 'worker threads (default: the cores)', wholeNumber(1));
  addKeepFlags(command);
  command.action((name: string, flags: Flags) => {
    checkUsage(flags);
    const needs = {
      formats: RECORD_FORMATS,
      inputs: [flags.corpus, rulesFile(flags.rules)],
      jobs: flags.jobs,
      stores: true,
    };
    return perform(command, needs, (context) => train(name, flags, context));
  });
}
