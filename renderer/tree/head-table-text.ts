import { InputError, type Problem } from '../../core/errors.ts';
import { type HeadTable, readHeadTable } from '../../core/tree/head-table.ts';

export function checkHeadTable(
  text: string,
): { table: HeadTable; problem: null } | { table: null; problem: Problem } {
  try {
    return { table: readHeadTable(text), problem: null };
  } catch (error) {
    if (error instanceof InputError) return { table: null, problem: error.problem };
    throw error;
  }
}

/** The offsets to select for a problem: from its column, or its line's start, to the end of the line. */
export function rangeOf(text: string, { line = 1, column = 1 }: Problem): [number, number] {
  const lines = text.split('\n');
  const start = lines.slice(0, line - 1).reduce((sum, { length }) => sum + length + 1, 0);
  return [start + column - 1, start + (lines.at(line - 1)?.length ?? 0)];
}
