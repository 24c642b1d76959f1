import type { Command } from 'commander';
import { RECORD_FORMATS } from '../../output/formats.ts';
import { itemReport } from '../item-report.ts';
import { perform } from '../perform.ts';

export function define(command: Command): void {
  command
    .argument('<name>', 'a name in the workspace')
    .argument('<new-name>', 'a name that is not taken')
    .action((name: string, newName: string) =>
      perform(command, { formats: RECORD_FORMATS }, async ({ operations, report }) => {
        const { id } = operations.item(name);
        operations.rename(name, newName);
        await report(itemReport(operations.items().filter((item) => item.id === id)));
      }),
    );
}
