import type { Command } from 'commander';
import { RECORD_FORMATS } from '../../output/formats.ts';
import { showProbability } from '../../output/numbers.ts';
import { perform } from '../perform.ts';

export function define(command: Command): void {
  command
    .argument('<grammar>', 'a lexicalized grammar: a name or a path')
    .argument('<word>', 'the head word')
    .action((grammar: string, word: string) =>
      perform(command, { formats: RECORD_FORMATS, inputs: [grammar] }, async (context) => {
        const rows = await context.operations.ask(
          context.reference(grammar),
          'dependents',
          word,
          context.watch,
        );
        if (rows.length === 0) context.messages.note(`The grammar has seen no dependent of "${word}".`);
        await context.report({
          rows,
          columns: [
            { name: 'word', title: 'word' },
            { name: 'tag', title: 'tag' },
            { name: 'side', title: 'side' },
            { name: 'label', title: 'its phrase' },
            { name: 'parent', title: 'within' },
            { name: 'count', title: 'count', number: 'count' },
            { name: 'probability', title: 'probability', number: showProbability },
          ],
        });
      }),
    );
}
