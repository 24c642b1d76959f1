import { stringify } from 'csv-stringify/sync';

/** Null, undefined and numbers that are not finite give an empty cell. */
export type Cell = string | number | bigint | boolean | null | undefined;

/** Starts a saved file, because Excel reads it in a legacy code page otherwise. Pipes go without. */
export const CSV_BOM = '\uFEFF';

/**
 * What a spreadsheet may take for a formula (OWASP, "CSV Injection"), full-width signs included.
 * Leading apostrophes are skipped, so that `=` and `'=` stay distinct once guarded.
 */
const FORMULA = /^[' ]*[=+\-@\t\r\n＝＋－＠]/;
const NEGATIVE_NUMBER = /^-\d+(\.\d+)?(e[+-]?\d+)?$/i;

/** Beyond RFC 4180: spreadsheets also split at semicolons and tabs, and some readers trim bare cells. */
const NEEDS_QUOTES = /[\r\n;\t]|^\s|\s$/;

function cellText(cell: Cell, raw: boolean): string {
  if (cell === null || cell === undefined) return '';
  if (typeof cell === 'number' && !Number.isFinite(cell)) return '';
  if (typeof cell !== 'string' || raw) return String(cell);
  return FORMULA.test(cell) && !NEGATIVE_NUMBER.test(cell) ? `'${cell}` : cell;
}

/** One RFC 4180 record with its CRLF. Unless `raw`, text that looks like a formula gets a leading apostrophe. */
export function csvLine(cells: readonly Cell[], { raw = false }: { raw?: boolean } = {}): string {
  const texts = cells.map((cell) => cellText(cell, raw));
  // Readers skip a blank line, which would lose the record.
  if (texts.length === 1 && texts[0] === '') return '""\r\n';
  return stringify([texts], { record_delimiter: 'windows', quoted_match: NEEDS_QUOTES });
}
