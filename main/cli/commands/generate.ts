import { randomInt } from 'node:crypto';
import type { Command } from 'commander';
import { DEFAULT_MAX_LENGTH, generateSentences } from '../../engine/grammar-tools.ts';
import { FORMATS } from '../../output/formats.ts';
import { perform } from '../perform.ts';
import { wholeNumber } from '../usage.ts';

export function define(command: Command): void {
  command
    .argument('<grammar>', 'a name or a path')
    .option('--seed <n>', 'the same seed gives the same sentences (default: a random one)', wholeNumber(0))
    .option('--count <n>', 'how many sentences', wholeNumber(1), 10)
    .option('--max-length <n>', 'the most words in one', wholeNumber(1), DEFAULT_MAX_LENGTH)
    .action((name: string, flags: { seed?: number; count: number; maxLength: number }) =>
      perform(command, { formats: FORMATS, inputs: [name] }, async (context) => {
        const grammar = context.operations.grammar(context.reference(name), context.watch);
        const { seed = randomInt(1_000_000) } = flags;
        const rows = generateSentences(grammar, { ...flags, seed }).map((each, index) => ({
          id: index + 1,
          ...each,
        }));
        if (flags.seed === undefined) context.messages.note(`To get these again, add --seed ${seed}.`);
        await context.report({
          rows,
          columns: [{ name: 'id' }, { name: 'tokens' }, { name: 'logProb' }, { name: 'tree' }],
          // Bare lines, which `parse` and `weigh` can read.
          table: () => rows.map(({ tokens }) => `${tokens.join(' ')}\n`),
          tree: ({ tree }) => tree,
        });
      }),
    );
}
