import type { Analysis } from '../../core/grammar/parser.ts';
import { compareMrs, type MrsDifference } from '../../core/mrs/differences.ts';
import { indentedMrs } from '../../core/mrs/indent.ts';
import { readMrs } from '../../core/mrs/read.ts';
import { type Report, tableOf } from './report.ts';

export interface MrsReading {
  /** Counted from 1. */
  readonly reading: number;
  /** As SimpleMRS on one line. */
  readonly mrs: string;
  readonly tree: string;
  readonly derivation: string;
}

export function readingsReport(
  rows: readonly MrsReading[],
  { count, countIsLowerBound }: Analysis,
): Report<MrsReading> {
  const total = `${countIsLowerBound ? 'at least ' : ''}${count}`;
  return {
    rows,
    columns: [{ name: 'reading' }, { name: 'mrs' }, { name: 'tree' }, { name: 'derivation' }],
    table: () =>
      rows.map(
        ({ reading, mrs, tree }) =>
          `${reading > 1 ? '\n' : ''}Reading ${reading} of ${total}: ${tree}\n${indentedMrs(readMrs(mrs))}\n`,
      ),
  };
}

export function differencesReport(
  first: MrsReading,
  second: MrsReading,
): Report<Omit<MrsDifference, 'places'>> {
  const own = readMrs(first.mrs);
  const { renamed, differences } = compareMrs(own, readMrs(second.mrs));
  const rows = differences.map(({ kind, subject, a, b }) => ({ kind, subject, a, b }));
  const [titleA, titleB] = [first, second].map(({ reading }) => `reading ${reading}`);
  const columns = [
    { name: 'kind' },
    { name: 'subject', title: 'where' },
    { name: 'a', title: titleA },
    { name: 'b', title: titleB },
  ] as const;
  function* table(): Generator<string> {
    if (rows.length === 0) {
      yield `Readings ${first.reading} and ${second.reading} have the same MRS, up to the names of its variables.\n`;
      return;
    }
    yield `Reading ${first.reading}:\n${indentedMrs(own)}\n\n`;
    yield `Reading ${second.reading}, in the variable names of ${titleA}:\n${indentedMrs(renamed)}\n\n`;
    yield* tableOf(
      rows.map((row) => ({ ...row, a: row.a ?? 'none', b: row.b ?? 'none' })),
      columns,
    );
  }
  return { rows, columns, table };
}
