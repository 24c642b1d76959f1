/** What the commands `search`, `subcorpus` and `queries` share. */
import { InputError } from '../../core/errors.ts';
import type { Query } from '../api/search.ts';
import { type Finder, finderFor } from './finder.ts';
import { Scanner } from './scanner.ts';

/** Several words with no sign between them are no pattern. One that starts with a label is a pattern's slip. */
export function isPhrase(text: string): boolean {
  return /^(?![A-Z]{2}|S )[\p{L}\p{M}\d'’-]+(?: +[\p{L}\p{M}\d'’-]+)+$/u.test(text.trim());
}

/** A fault is shown under the pattern, where it stands. */
export function checkQuery(query: Query): Finder {
  try {
    return finderFor(query);
  } catch (error) {
    if (!(error instanceof InputError) || error.problem.column === undefined) throw error;
    const { line = 1, column, message } = error.problem;
    const text = query.text.split('\n')[line - 1];
    const place = query.text.includes('\n') ? `line ${line}, column ${column}` : `column ${column}`;
    throw new InputError(`in the pattern, ${place}: ${message}\n  ${text}\n  ${'^'.padStart(column)}`);
  }
}

export async function withScanner<T>(work: (scanner: Scanner) => Promise<T>): Promise<T> {
  const scanner = new Scanner();
  try {
    return await work(scanner);
  } finally {
    await scanner.close();
  }
}
