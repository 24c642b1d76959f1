import type { Command } from 'commander';
import type { TypeSummary } from '../../../core/typed/browse/type-browser.ts';
import { typeLines } from '../../output/browsing.ts';
import { RECORD_FORMATS } from '../../output/formats.ts';
import type { Column } from '../../output/report.ts';
import { type Context, perform } from '../perform.ts';

const COLUMNS: readonly Column<TypeSummary>[] = [
  { name: 'name', title: 'type' },
  { name: 'file', title: 'file' },
  { name: 'line', title: 'line', number: 0 },
  { name: 'parents', title: 'parents' },
  { name: 'children' },
  { name: 'introduces' },
  { name: 'glb' },
  { name: 'documentation' },
];

async function types(name: string, wanted: readonly string[], context: Context): Promise<void> {
  const { operations, watch } = context;
  const grammar = context.reference(name);
  if (wanted.length === 0)
    return context.report({ rows: await operations.ask(grammar, 'types', null, watch), columns: COLUMNS });
  const type = await operations.ask(grammar, 'typeDetail', wanted.join('&'), watch);
  const record = { ...type, constraint: type.constraint.text };
  await context.report<TypeSummary & { constraint: string }>({
    rows: [record],
    columns: [...COLUMNS, { name: 'constraint' }],
    table: () => typeLines(type),
  });
}

export function define(command: Command): void {
  command
    .argument('<grammar>', "a name, a TDL file, or a grammar's folder or config.tdl")
    .argument('[type...]', 'the type to show, or several for their greatest lower bound (default: list all)')
    .action((grammar: string, wanted: string[]) =>
      perform(command, { formats: RECORD_FORMATS, inputs: [grammar] }, (context) =>
        types(grammar, wanted, context),
      ),
    );
}
