import { type Command, Option } from 'commander';
import { InputError } from '../../../core/errors.ts';
import type { CategoryContrast, RuleContrast } from '../../../core/statistics/contrast.ts';
import { contrastNotes } from '../../../core/statistics/notes.ts';
import { RECORD_FORMATS } from '../../output/formats.ts';
import { showProbability } from '../../output/numbers.ts';
import { type Column, type Report, tableOf } from '../../output/report.ts';
import { perform } from '../perform.ts';
import { wholeNumber } from '../usage.ts';

interface Flags {
  readonly by: 'rule' | 'category';
  readonly rules?: 'phrasal' | 'lexical' | 'all';
  readonly category?: string;
  readonly top?: number;
}

const RULES: readonly Column<RuleContrast>[] = [
  { name: 'lhs' },
  { name: 'rhs' },
  { name: 'lexical' },
  { name: 'countA', title: 'count A', number: 'count' },
  { name: 'countB', title: 'count B', number: 'count' },
  { name: 'probabilityA', title: 'P in A', number: (p) => (p === 0 ? '0' : showProbability(p)) },
  { name: 'probabilityB', title: 'P in B', number: (p) => (p === 0 ? '0' : showProbability(p)) },
  { name: 'difference', title: 'A - B', number: 4 },
  { name: 'logLikelihood', title: 'G2', number: 1 },
];

const CATEGORIES: readonly Column<CategoryContrast>[] = [
  { name: 'category', title: 'category' },
  { name: 'countA', title: 'count A', number: 'count' },
  { name: 'countB', title: 'count B', number: 'count' },
  { name: 'rulesA', title: 'rules A', number: 'count' },
  { name: 'rulesB', title: 'rules B', number: 'count' },
  { name: 'logLikelihood', title: 'G2', number: 1 },
  { name: 'klAB', title: 'KL(A||B)', number: 3 },
  { name: 'klBA', title: 'KL(B||A)', number: 3 },
  { name: 'jensenShannon', title: 'JS', number: 3 },
];

/** People are spared the columns that a side without counts leaves empty. */
function filled<R>(rows: readonly R[], columns: readonly Column<R>[]): Column<R>[] {
  return columns.filter(({ name }) => rows.length === 0 || rows.some((row) => row[name] !== null));
}

function ruleReport(rules: readonly RuleContrast[]): Report<RuleContrast> {
  function table(): Iterable<string> {
    const rows = rules.map((row) => {
      const right = row.rhs.join(' ');
      return { ...row, rule: `${row.lhs} → ${row.lexical ? `"${right}"` : right || 'ε'}` };
    });
    return tableOf(rows, [...filled(rules, RULES), { name: 'rule', title: 'rule' }]);
  }
  return { rows: rules, columns: RULES, table };
}

export function define(command: Command): void {
  command
    .argument('<a>', 'a corpus or a grammar: a name or a path')
    .argument('<b>', 'the one to set against it')
    .addOption(new Option('--by <what>', 'a row for each').choices(['rule', 'category']).default('rule'))
    .addOption(
      new Option('--rules <kind>', 'which rules to list (default: phrasal, or all of one category)').choices([
        'phrasal',
        'lexical',
        'all',
      ]),
    )
    .option('--category <label>', 'only this left side')
    .option('--top <n>', 'only the first rows', wholeNumber(1))
    .action(
      (
        a: string,
        b: string,
        { by, category, top, rules: kind = category === undefined ? 'phrasal' : 'all' }: Flags,
      ) =>
        perform(command, { formats: RECORD_FORMATS, inputs: [a, b] }, async (context) => {
          const { contrastOf } = await import('../../engine/statistics.ts');
          const sides = { a: context.reference(a), b: context.reference(b) };
          const { summary, rules, categories } = await contrastOf(
            context.operations.workspace,
            sides,
            context.watch,
          );
          const isWanted = (lhs: string): boolean => category === undefined || lhs === category;
          const wanted = categories.filter((row) => isWanted(row.category)).slice(0, top);
          if (category !== undefined && wanted.length === 0)
            throw new InputError(`neither "${a}" nor "${b}" has a category ${category}`);
          for (const note of contrastNotes(summary)) context.messages.note(note);
          if (by === 'category') {
            const table = (): Iterable<string> => tableOf(wanted, filled(wanted, CATEGORIES));
            return context.report({ rows: wanted, columns: CATEGORIES, table });
          }
          const listed = rules.filter(
            ({ lhs, lexical }) => isWanted(lhs) && (kind === 'all' || lexical === (kind === 'lexical')),
          );
          return context.report(ruleReport(listed.slice(0, top)));
        }),
    );
}
