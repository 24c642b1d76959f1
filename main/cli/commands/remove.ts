import type { Command } from 'commander';
import { RECORD_FORMATS } from '../../output/formats.ts';
import { itemReport } from '../item-report.ts';
import { perform } from '../perform.ts';

export function define(command: Command): void {
  command.argument('<names...>', 'names in the workspace').action((names: string[]) =>
    perform(command, { formats: RECORD_FORMATS }, async ({ operations, report }) => {
      // One mistyped name removes nothing.
      const items = [...new Set(names)].map((name) => operations.item(name));
      for (const { name } of items) operations.remove(name);
      await report({
        ...itemReport(items),
        table: () => items.map(({ kind, name }) => `Removed the ${kind} ${name}.\n`),
      });
    }),
  );
}
