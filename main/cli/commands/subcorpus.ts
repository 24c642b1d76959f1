import { type Command, Option } from 'commander';
import type { Part } from '../../api/search.ts';
import type { Workspace } from '../../engine/workspace.ts';
import { RECORD_FORMATS } from '../../output/formats.ts';
import { checkQuery, withScanner } from '../../search/command-line.ts';
import { makeSubcorpus } from '../../search/subcorpus.ts';
import { queryNamed } from '../../store/search-queries.ts';
import { itemReport } from '../item-report.ts';
import { perform } from '../perform.ts';
import { share, UsageError, wholeNumber } from '../usage.ts';

interface Flags {
  readonly corpus: string;
  readonly pattern?: string;
  readonly words?: string;
  readonly query?: string;
  readonly documents?: string[];
  readonly split?: number;
  readonly seed?: number;
  readonly invert?: boolean;
  readonly rest?: string;
}

const WAYS = ['pattern', 'words', 'query', 'documents', 'split'] as const;

function partOf(workspace: Workspace, flags: Flags): Part {
  const { pattern, words, documents, split, seed = 1, invert } = flags;
  if (split !== undefined) return { by: 'split', share: split, seed };
  if (documents) return { by: 'documents', documents, invert };
  const query =
    flags.query === undefined
      ? ({ text: pattern ?? words!, mode: pattern === undefined ? 'words' : 'pattern' } as const)
      : queryNamed(workspace.existing, flags.query);
  checkQuery(query);
  return { by: 'query', query, invert };
}

export function define(command: Command): void {
  command
    .argument('<name>', 'the name to store it under')
    .requiredOption('--corpus <corpus>', 'the corpus or run to take sentences from: a name or a path')
    .option('--pattern <pattern>', 'take those with a match of a Tregex pattern')
    .option('--words <text>', 'take those with these words')
    .option('--query <name>', 'take those with a match of a saved query')
    .option('--documents <names...>', 'take these documents; * stands for any text')
    .option('--split <share>', 'take a random share, such as 0.1 or 10%', share)
    .option('--seed <n>', 'with --split: the same seed takes the same sentences (default: 1)', wholeNumber(0))
    .addOption(new Option('--invert', 'take the other sentences instead').conflicts('split'))
    .option('--rest <name>', 'also store the sentences that were not taken, under this name')
    .action((name: string, flags: Flags) => {
      if (WAYS.filter((way) => flags[way] !== undefined).length !== 1)
        throw new UsageError(`give one of ${WAYS.map((way) => `--${way}`).join(', ')}`);
      if (flags.seed !== undefined && flags.split === undefined) throw new UsageError('--seed needs --split');
      const needs = { formats: RECORD_FORMATS, inputs: [flags.corpus], stores: true };
      return perform(command, needs, async (context) => {
        const { workspace } = context.operations;
        const request = {
          name,
          from: context.reference(flags.corpus),
          part: partOf(workspace, flags),
          rest: flags.rest,
        };
        const made = await withScanner((scanner) =>
          makeSubcorpus(workspace, scanner, request, context.watch),
        );
        await context.report(itemReport(made));
      });
    });
}
