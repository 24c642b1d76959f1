import { type Command, Option } from 'commander';
import {
  DEFAULT_LATENT,
  DEFAULT_TRAINING,
  MAX_GRAMMARS,
  MAX_ROUNDS,
  type Model,
  MODELS,
  type Training,
} from '../../core/pcfg/treebank-grammar.ts';
import { readHeadTable } from '../../core/tree/head-table.ts';
import { PRESETS, rulesText } from './head-rules.ts';
import type { Context } from './perform.ts';
import { UsageError, wholeNumber } from './usage.ts';

/** The flags that say what kind of grammar is trained. */
export interface ModelFlags {
  readonly model: Model;
  readonly vertical?: number;
  readonly horizontal?: number;
  /** False after `--no-annotations`. */
  readonly annotations: boolean;
  readonly rules?: string;
  readonly rounds?: number;
  readonly grammars?: number;
  readonly seed?: number;
  readonly keepFunctionTags?: boolean;
  readonly keepIndices?: boolean;
  readonly keepEmptyElements?: boolean;
}

export function checkModelFlags(flags: ModelFlags): void {
  const { model } = flags;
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
}

export async function trainingOf(flags: ModelFlags, context: Context): Promise<Training> {
  const { model, vertical, horizontal, rules, rounds, grammars, seed } = flags;
  const heads = rules === undefined ? undefined : await rulesText(rules, context);
  // Read here, so that an error names the file.
  if (heads !== undefined) readHeadTable(heads, rules);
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
    heads,
  };
}

export function addModelFlags(command: Command): void {
  const { model, vertical, horizontal } = DEFAULT_TRAINING;
  command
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
    .option('--rules <file>', `lexicalized: a head table, or the preset ${PRESETS} (default: the corpus's)`)
    .option(
      '--rounds <n>',
      `latent: rounds of splitting and merging (default: ${DEFAULT_LATENT.rounds})`,
      wholeNumber(1, MAX_ROUNDS),
    )
    .option(
      '--grammars <n>',
      `latent: how many grammars are multiplied (default: ${DEFAULT_LATENT.grammars})`,
      wholeNumber(1, MAX_GRAMMARS),
    );
}

export function addKeepFlags(command: Command): void {
  command
    .option('--keep-function-tags', 'keep the -SBJ of NP-SBJ')
    .option('--keep-indices', 'keep the -1 of NP-1')
    .option('--keep-empty-elements', 'keep -NONE- and what it holds');
}
