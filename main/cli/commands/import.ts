import { type Command, Option } from 'commander';
import { RECORD_FORMATS } from '../../output/formats.ts';
import { itemReport } from '../item-report.ts';
import { perform } from '../perform.ts';
import { UsageError } from '../usage.ts';

export function define(command: Command): void {
  command
    .argument('<name>', 'the name to store it under')
    .argument('[paths...]', 'files, or folders of files')
    .addOption(new Option('--sample [id]', 'a bundled sample, in place of paths').preset('english-sample'))
    .action((name: string, paths: string[], { sample }: { sample?: string }) => {
      if (paths.length > 0 === (sample !== undefined)) {
        throw new UsageError('give a name, then either paths or --sample: coppice import NAME PATH…');
      }
      const sources = sample === undefined ? paths.map((path) => ({ path })) : [{ sample }];
      return perform(
        command,
        { formats: RECORD_FORMATS, inputs: paths },
        async ({ operations, ...context }) => {
          const item = await operations.importFiles({ name, sources, ...context.reading }, context.watch);
          await context.report(itemReport([item]));
        },
      );
    });
}
