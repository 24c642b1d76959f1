import type { Command } from 'commander';
import { FORMATS } from '../../output/formats.ts';
import { perform } from '../perform.ts';
import { UsageError } from '../usage.ts';

export function define(command: Command): void {
  command.argument('<name>', 'a name in the workspace').action((name: string) =>
    perform(command, { formats: FORMATS }, async ({ operations, style, print }) => {
      const { kind } = operations.item(name);
      if (kind === 'grammar' && style.format === 'brackets') {
        throw new UsageError(
          `${name} is a grammar, which has no trees: export it in its own format, or as .csv or .jsonl`,
        );
      }
      // Nothing is exported as a table: that default leaves each kind its own format.
      const own = kind === 'run' ? 'csv' : undefined;
      const format = style.format === 'table' ? own : style.format;
      await print(operations.exportItem(name, { format, raw: style.raw }).chunks, format);
    }),
  );
}
