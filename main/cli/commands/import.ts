import { type Command, Option } from 'commander';
import { RECORD_FORMATS } from '../../output/formats.ts';
import { itemReport } from '../item-report.ts';
import { perform } from '../perform.ts';
import { UsageError } from '../usage.ts';

export function define(command: Command): void {
  command
    .argument('<name>', 'the name to store it under')
    .argument('[paths...]', 'files, folders or archives')
    .addOption(new Option('--sample [id]', 'a bundled sample, in place of paths').preset('english-sample'))
    .option(
      '--test-sentences <file>',
      'store these with a grammar: one a line, * before a bad one, or an [incr tsdb()] profile',
    )
    .action(
      (
        name: string,
        paths: string[],
        { sample, testSentences: tests }: { sample?: string; testSentences?: string },
      ) => {
        if (paths.length > 0 === (sample !== undefined)) {
          throw new UsageError('give a name, then either paths or --sample: coppice import NAME PATH…');
        }
        const sources = sample === undefined ? paths.map((path) => ({ path })) : [{ sample }];
        return perform(
          command,
          { formats: RECORD_FORMATS, inputs: [...paths, tests] },
          async ({ operations, ...context }) => {
            const { readSuite } = await import('../../files/test-suites.ts');
            const testSentences =
              tests === undefined
                ? undefined
                : readSuite(tests, { ...context.reading, warn: context.watch.warn }).text;
            const item = await operations.importFiles(
              { name, sources, testSentences, ...context.reading },
              context.watch,
            );
            await context.report(itemReport([item]));
          },
        );
      },
    );
}
