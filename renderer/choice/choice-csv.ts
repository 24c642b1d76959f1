import {
  ambiguityRows,
  AMBIGUITY_FIELDS,
  DISCRIMINANT_FIELDS,
  discriminantRows,
} from '../../core/choice/rows.ts';
import type { Candidate } from '../../core/choice/discriminant.ts';
import type { Ambiguity } from '../../core/choice/wording.ts';
import { quoted } from '../views/parse/parses-csv.ts';

export function csvOf<K extends string>(
  fields: readonly K[],
  rows: readonly Record<K, string | number | null>[],
): string {
  const cell = (value: string | number | null): string =>
    typeof value === 'string' ? quoted(value) : String(value ?? '');
  const records = [fields, ...rows.map((row) => fields.map((field) => row[field]))];
  return `\uFEFF${records.map((cells) => `${cells.map(cell).join(',')}\r\n`).join('')}`;
}

export function discriminantsCsv(tokens: readonly string[], candidates: readonly Candidate[]): string {
  return csvOf(DISCRIMINANT_FIELDS, discriminantRows(tokens, candidates));
}

export function ambiguitiesCsv(tokens: readonly string[], ambiguities: readonly Ambiguity[]): string {
  return csvOf(AMBIGUITY_FIELDS, ambiguityRows(tokens, ambiguities));
}
