import { type Command, Option } from 'commander';
import { InputError } from '../../../core/errors.ts';
import type { Lines } from '../../engine/sentences.ts';
import { performForGrammar } from '../grammar-result.ts';
import type { Context } from '../perform.ts';
import { SentenceLines } from '../sentence-lines.ts';
import { UsageError } from '../usage.ts';

interface Flags {
  readonly input: Lines['format'];
  readonly file?: string;
  readonly save?: string;
}

async function forest(grammar: string, words: string[], flags: Flags, context: Context): Promise<string> {
  const { lineTasks } = await import('../../engine/sentences.ts');
  const read = words.length > 0 ? undefined : new SentenceLines(flags.file, context);
  const lines = read ?? words.join(' ').split('\n');
  const tasks = await Array.fromAsync(lineTasks({ lines, format: flags.input, file: read?.name }));
  if (tasks.length !== 1) {
    throw new InputError(`a forest is of one sentence or lattice, and there are ${tasks.length}`, {
      file: read?.name,
    });
  }
  const { operations, reference, watch } = context;
  return (await operations.ask(reference(grammar), 'specialize', tasks[0].sentence, watch)).text;
}

export function define(command: Command): void {
  const input = new Option('--input <kind>', 'prose, tokens split at spaces, word/TAG, or an automaton');
  command
    .argument('<grammar>', 'a name or a path')
    .argument('[sentence...]', 'the words or the inline lattice (default: --file, else standard input)')
    .addOption(input.choices(['text', 'tokens', 'tagged', 'lattice']).default('text'))
    .option('--file <file>', 'read the sentence or lattice from this file')
    .option('--save <name>', 'store the grammar instead of printing it')
    .action((grammar: string, words: string[], flags: Flags) => {
      if (words.length > 0 && flags.file !== undefined)
        throw new UsageError('give a sentence or --file, not both');
      return performForGrammar(command, { grammar, inputs: [flags.file], save: flags.save }, (context) =>
        forest(grammar, words, flags, context),
      );
    });
}
