import { type Cell, csvLine } from './csv.ts';
import type { Format } from './formats.ts';
import { showInteger } from './numbers.ts';
import { alignedLines } from './table.ts';

export interface Style {
  readonly format: Format;
  /** No formula guards in CSV. */
  readonly raw: boolean;
}

/** A field of a record: a key in `jsonl` and a column in `csv`. */
export interface Column<R> {
  readonly name: keyof R & string;
  /** Its heading in `table`, which leaves out columns without one. */
  readonly title?: string;
  /** Marks a number, and how `table` shows it: with so many decimals, as a count, or by a function. */
  readonly number?: number | 'count' | ((value: number) => string);
}

/** A command's result, in a shape that every format can print. */
export interface Report<R> {
  readonly rows: Iterable<R>;
  readonly columns: readonly Column<R>[];
  /** Replaces the table of the columns. */
  table?(): Iterable<string>;
  /** A row's tree, where the command offers `brackets`. */
  tree?(row: R): string;
}

function cellOf(value: unknown): Cell {
  return Array.isArray(value) ? value.join(' ') : (value as Cell);
}

function show(cell: Cell, number: Column<never>['number']): string {
  if (typeof cell === 'boolean') return cell ? 'yes' : 'no';
  if (typeof cell !== 'number' || number === undefined) return String(cell ?? '');
  if (number === 'count') return showInteger(cell);
  return typeof number === 'number' ? cell.toFixed(number) : number(cell);
}

/** The columns that have a title, aligned under their headings. */
export function tableOf<R>(rows: Iterable<R>, columns: readonly Column<R>[]): Iterable<string> {
  const shown = columns.filter(({ title }) => title !== undefined);
  const cells = Array.from(rows, (row) => shown.map(({ name, number }) => show(cellOf(row[name]), number)));
  return alignedLines(
    [shown.map(({ title }) => title ?? ''), ...cells],
    shown.map(({ number }) => number !== undefined),
  );
}

/** One record turned on its side: a line a column. */
export function figuresOf<R>(row: R, columns: readonly Column<R>[]): Iterable<string> {
  const lines = columns.map(({ name, title, number }) => [title ?? name, show(cellOf(row[name]), number)]);
  return alignedLines(lines, [false, true]);
}

/** `jsonl` prints each row whole, so a row may hold nested fields that have no column. */
export function* render<R>(report: Report<R>, { format, raw }: Style): Generator<string> {
  const { rows, columns } = report;
  if (format === 'csv') {
    yield csvLine(columns.map(({ name }) => name));
    for (const row of rows) {
      const cells = columns.map(({ name }) => cellOf(row[name]));
      yield csvLine(cells, { raw });
    }
  } else if (format === 'jsonl') {
    for (const row of rows) yield `${JSON.stringify(row)}\n`;
  } else if (format === 'brackets' && report.tree) {
    for (const row of rows) yield `${report.tree(row)}\n`;
  } else {
    yield* report.table?.() ?? tableOf(rows, columns);
  }
}
