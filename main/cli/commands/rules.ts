import type { Command } from 'commander';
import { arrowOf } from '../../../core/grammar/rule.ts';
import type { ListedRule } from '../../api/tables.ts';
import { RECORD_FORMATS } from '../../output/formats.ts';
import { showProbability } from '../../output/numbers.ts';
import { type Column, tableOf } from '../../output/report.ts';
import { perform } from '../perform.ts';

function ruleTable(rules: readonly ListedRule[]): Iterable<string> {
  const rows = rules.map(({ lhs, rhs, lexical, count, probability, file, line, head }) => ({
    file: file ?? null,
    line,
    count,
    probability,
    rule: `${lhs} ${arrowOf({ rhs, head })} ${lexical ? `"${rhs.join(' ')}"` : rhs.join(' ') || 'ε'}`,
  }));
  const columns: Column<(typeof rows)[number]>[] = [
    { name: 'file', title: 'file' },
    { name: 'line', title: 'line', number: 0 },
    { name: 'count', title: 'count', number: 'count' },
    {
      name: 'probability',
      title: 'probability',
      number: showProbability,
    },
    { name: 'rule', title: 'rule' },
  ];
  return tableOf(
    rows,
    columns.filter(({ name }) => (rows.length > 0 ? rows[0][name] !== null : name !== 'file')),
  );
}

export function define(command: Command): void {
  command.argument('<grammar>', 'a name or a path').action((grammar: string) =>
    perform(command, { formats: RECORD_FORMATS, inputs: [grammar] }, async ({ operations, ...context }) => {
      const rules = await operations.rules(context.reference(grammar), context.watch);
      await context.report({
        rows: rules.map(({ lhs, rhs, lexical, count, probability, file, line, head }) => ({
          lhs,
          rhs,
          lexical,
          count,
          probability,
          line,
          head,
          file,
        })),
        columns: [
          { name: 'lhs' },
          { name: 'rhs' },
          { name: 'lexical' },
          { name: 'count' },
          { name: 'probability' },
          { name: 'line' },
          ...(rules.some(({ head }) => head !== undefined) ? [{ name: 'head' } as const] : []),
          ...(rules.some(({ file }) => file !== undefined) ? [{ name: 'file' } as const] : []),
        ],
        table: () => ruleTable(rules),
      });
    }),
  );
}
