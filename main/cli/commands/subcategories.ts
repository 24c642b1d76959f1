import type { Command } from 'commander';
import { InputError } from '../../../core/errors.ts';
import { RECORD_FORMATS } from '../../output/formats.ts';
import { showShare } from '../../output/numbers.ts';
import { SUBCATEGORY_COLUMNS, subcategoryCells } from '../../output/subcategories.ts';
import { tableOf } from '../../output/report.ts';
import { type Context, perform } from '../perform.ts';

async function subcategories(grammar: string, category: string | undefined, context: Context): Promise<void> {
  const all = await context.operations.ask(context.reference(grammar), 'subcategories', null, context.watch);
  const chosen = all.filter((each) => category === undefined || each.category === category);
  if (chosen.length === 0) throw new InputError(`${grammar} has no category ${category}`);
  if (context.style.format === 'jsonl') return context.report({ rows: chosen, columns: [] });
  const rows = chosen.map(subcategoryCells);
  return context.report({
    rows,
    columns: SUBCATEGORY_COLUMNS.map((name) => ({ name })),
    table: () =>
      tableOf(rows, [
        { name: 'grammar', title: 'grammar', number: 0 },
        { name: 'name', title: 'subcategory' },
        { name: 'share', title: 'share', number: showShare },
        { name: 'words', title: 'likeliest words' },
      ]),
  });
}

export function define(command: Command): void {
  command
    .argument('<grammar>', 'a latent grammar: a name or a path')
    .option('--category <label>', 'only the subcategories of this tag or phrase')
    .action((grammar: string, { category }: { category?: string }) =>
      perform(command, { formats: RECORD_FORMATS, inputs: [grammar] }, (context) =>
        subcategories(grammar, category, context),
      ),
    );
}
