import { Command } from 'commander';
import { VERSION } from '../files/locations.ts';
import { COMMANDS } from './commands.ts';
import { addGlobalFlags, workspaceOf } from './global-flags.ts';

const ABOUT = `Treebanks, grammars and parsers. Without a command, opens the app.

A corpus, grammar or run is a name in the workspace, or the path of a file or folder.`;

const EXAMPLE = `
Example:
  coppice import sample --sample
  coppice train english --corpus sample
  echo "She saw the man with a telescope." | coppice parse english --best 3`;

/** Carries out a command line. Rejects with a CommanderError after printing help or a usage message. */
export async function run(args: string[]): Promise<void> {
  const program = new Command('coppice')
    .description(ABOUT)
    .version(VERSION)
    .exitOverride()
    .configureHelp({ showGlobalOptions: true, subcommandTerm: (command) => command.name() })
    .addHelpText('after', EXAMPLE);
  addGlobalFlags(program);
  const commands = COMMANDS.map(([name, summary, load]) => ({
    command: program.command(name).description(summary).showHelpAfterError(`See: coppice ${name} --help`),
    load,
  }));
  program.showHelpAfterError('See: coppice --help');

  const { operands, unknown } = program.parseOptions(args);
  if (operands.length === 0 && unknown.length === 0) {
    const { launchApp } = await import('../electron/launch.ts');
    return launchApp({ workspace: workspaceOf(program.opts()) });
  }
  const name = operands[0] === 'help' ? operands[1] : operands[0];
  const chosen = commands.find(({ command }) => command.name() === name);
  if (chosen) (await chosen.load()).define(chosen.command);
  await program.parseAsync(args, { from: 'user' });
}
