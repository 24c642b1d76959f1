import type { StepTable } from '../../../core/trace/steps.ts';
import { quoted } from '../parse/parses-csv.ts';

const field = (cell: string | number | null): string =>
  typeof cell === 'string' ? quoted(cell) : String(cell ?? '');

export function tableCsv({ columns, rows }: StepTable): string {
  const records = [columns, ...rows.map((row) => columns.map((column) => row[column]))];
  return `\uFEFF${records.map((cells) => `${cells.map(field).join(',')}\r\n`).join('')}`;
}
