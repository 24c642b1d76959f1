import { download } from '../download.ts';

type Cell = string | number | boolean | null | undefined;

/** The rules of main/output/csv.ts, whose library needs Node. A test holds the two together. */
function quoted(text: string): string {
  const safe =
    /^[' ]*[=+\-@\t\r\n＝＋－＠]/.test(text) && !/^-\d+(\.\d+)?(e[+-]?\d+)?$/i.test(text) ? `'${text}` : text;
  return /[",;\t\r\n]|^\s|\s$/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}

/** A table that the window holds whole. The engine writes those that it holds. */
export function csvOf<K extends string>(
  columns: readonly K[],
  rows: readonly Readonly<Partial<Record<K, Cell>>>[],
): string {
  const field = (cell: Cell): string => (typeof cell === 'string' ? quoted(cell) : String(cell ?? ''));
  const records = [columns, ...rows.map((row) => columns.map((column) => row[column]))];
  return `\uFEFF${records.map((cells) => `${cells.map(field).join(',')}\r\n`).join('')}`;
}

/** What a CSV button does for such a table. `name` is without the extension. */
export function savingCsv(name: string, write: () => string): () => Promise<void> {
  return () => Promise.resolve(download(`${name}.csv`, write()));
}
