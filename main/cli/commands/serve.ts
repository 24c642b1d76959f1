import type { Command } from 'commander';
import { workspaceOf } from '../global-flags.ts';
import { wholeNumber } from '../usage.ts';

export function define(command: Command): void {
  command
    .option('--port <n>', 'the port on loopback (default: any free one)', wholeNumber(0, 65_535))
    .option('--no-open', 'print the address without opening a browser')
    .action(async ({ port, open }: { port?: number; open: boolean }) => {
      const { serve } = await import('../../server/serve.ts');
      await serve({ workspace: workspaceOf(command.optsWithGlobals()), port, open });
    });
}
