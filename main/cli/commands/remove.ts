import type { Command } from 'commander';
import { RECORD_FORMATS } from '../../output/formats.ts';
import { itemReport } from '../item-report.ts';
import { perform } from '../perform.ts';

export function define(command: Command): void {
  command.argument('<names...>', 'names in the workspace').action((names: string[]) =>
    perform(command, { formats: RECORD_FORMATS }, async ({ operations, messages, report }) => {
      const { discardInterrupted, interruptedAs } = await import('../../store/checkpoints.ts');
      const { workspace } = operations;
      const unique = [...new Set(names)];
      const stopped = unique.map((name) => interruptedAs(workspace.existing, name));
      // One mistyped name removes nothing.
      const items = unique.filter((_, i) => stopped[i].length === 0).map((name) => operations.item(name));
      for (const { id, name } of stopped.flat()) {
        discardInterrupted(workspace.store, id);
        messages.note(`Discarded the interrupted run ${name}.`);
      }
      for (const { name } of items) operations.remove(name);
      await report({
        ...itemReport(items),
        table: () => items.map(({ kind, name }) => `Removed the ${kind} ${name}.\n`),
      });
    }),
  );
}
