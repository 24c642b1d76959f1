import { type Command, Option } from 'commander';
import type { Source } from '../../api/api.ts';
import { RECORD_FORMATS } from '../../output/formats.ts';
import { itemReport } from '../item-report.ts';
import { isFile } from '../output-file.ts';
import { type Context, perform } from '../perform.ts';
import { UsageError, wholeNumber } from '../usage.ts';

interface Flags {
  readonly sample?: string;
  readonly testSentences?: string;
  readonly run?: boolean;
  readonly corpus?: string;
  readonly maxLength?: number;
  readonly mismatches?: boolean;
}

function checkUsage(paths: readonly string[], flags: Flags): void {
  if (paths.length > 0 === (flags.sample !== undefined)) {
    throw new UsageError('give a name, then either paths or --sample: coppice import NAME PATH…');
  }
  if (flags.run && flags.testSentences !== undefined)
    throw new UsageError('--test-sentences is for a grammar, not for --run');
  if (!flags.run && (flags.corpus ?? flags.maxLength ?? flags.mismatches) !== undefined)
    throw new UsageError('--corpus, --max-length and --mismatches need --run');
}

async function storeItem(name: string, sources: Source[], flags: Flags, context: Context): Promise<void> {
  const { operations, reading, watch } = context;
  const { readSuite } = await import('../../files/test-suites.ts');
  const tests = flags.testSentences;
  const testSentences =
    tests === undefined ? undefined : readSuite(tests, { ...reading, warn: watch.warn }).text;
  const item = await operations.importFiles({ name, sources, testSentences, ...reading }, watch);
  await context.report(itemReport([item]));
}

async function storeRun(name: string, sources: Source[], flags: Flags, context: Context): Promise<void> {
  const { importRun } = await import('../../engine/import-run.ts');
  // --from and --encoding describe the parser's output, and not the corpus.
  const corpus = flags.corpus === undefined ? undefined : { name: flags.corpus };
  const request = { name, sources, corpus, maxLength: flags.maxLength, ...context.reading };
  const { run, mismatches } = await importRun(context.operations.workspace, request, context.watch);
  if (!flags.mismatches) return context.report(itemReport([run]));
  const shown = (['kind', 'sentence', 'file', 'line', 'message'] as const).map((name) => ({
    name,
    title: name,
  }));
  return context.report({ rows: mismatches, columns: [...shown, { name: 'tree' }] });
}

export function define(command: Command): void {
  command
    .argument('<name>', 'the name to store it under')
    .argument('[paths...]', 'files, folders or archives')
    .addOption(new Option('--sample [id]', 'a bundled sample, in place of paths').preset('english-sample'))
    .option(
      '--test-sentences <file>',
      'store these with a grammar: one a line, * before a bad one, or an [incr tsdb()] profile',
    )
    .option('--run', "the files are another parser's output: store them as a run")
    .option('--corpus <corpus>', 'with --run: the corpus that it parsed, to align with and score against')
    .option('--max-length <n>', 'with --run: leave out longer sentences', wholeNumber(1))
    .option('--mismatches', 'with --run: print the table of mismatches, in place of the run')
    .action((name: string, paths: string[], flags: Flags) => {
      checkUsage(paths, flags);
      const { sample } = flags;
      const sources = sample === undefined ? paths.map((path) => ({ path })) : [{ sample }];
      const inputs = [...paths, flags.testSentences, flags.corpus];
      return perform(command, { formats: RECORD_FORMATS, inputs, stores: true }, (context) => {
        if (paths.length > 0 && !paths.includes(name) && isFile(name))
          context.messages.warn({
            file: name,
            message: 'this is taken as the name, so the file is not read: coppice import NAME PATH…',
          });
        return (flags.run ? storeRun : storeItem)(name, sources, flags, context);
      });
    });
}
