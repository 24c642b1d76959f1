import { type Command, Option } from 'commander';
import type { Conversion } from '../../api/api.ts';
import { performForGrammar } from '../grammar-result.ts';

export function define(command: Command): void {
  const to = new Option('--to <form>', 'normalized, or Chomsky normal form');
  command
    .argument('<grammar>', 'a name or a path')
    .addOption(to.choices(['normalized', 'cnf']).makeOptionMandatory())
    .option('--save <name>', 'store the grammar instead of printing it')
    .action((grammar: string, flags: { to: Conversion; save?: string }) =>
      performForGrammar(command, { grammar, save: flags.save }, (context) =>
        context.operations.ask(context.reference(grammar), 'convert', flags.to, context.watch),
      ),
    );
}
