import type { Command } from 'commander';
import { RECORD_FORMATS } from '../../output/formats.ts';
import { showAmount } from '../../output/numbers.ts';
import { itemReport } from '../item-report.ts';
import { perform } from '../perform.ts';

export function define(command: Command): void {
  command.action(() =>
    perform(command, { formats: RECORD_FORMATS }, async ({ operations, style, messages, report }) => {
      const items = operations.items();
      if (items.length > 0 || style.format !== 'table') await report(itemReport(items));
      else messages.note('The workspace is empty. Start with: coppice import NAME PATH…');
      const { interruptedRuns } = await import('../../store/checkpoints.ts');
      const store = operations.workspace.existing;
      for (const { name, done } of store ? interruptedRuns(store) : []) {
        messages.note(
          `The run ${name} was interrupted after ${showAmount(done, 'sentence')}. ` +
            'Repeat its command to resume it, or remove it by name.',
        );
      }
    }),
  );
}
