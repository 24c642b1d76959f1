/** One feature structure given as path equations, outside any grammar. */
import { InputError } from '../../errors.ts';
import type { Structure } from '../../features/structure.ts';
import { Cursor, Fault } from './cursor.ts';
import { readBody } from './equations.ts';
import { namesOf } from './names.ts';
import { Solver } from './solver.ts';
import { readStatements } from './statements.ts';
import { tokensOf, valueOf } from './tokens.ts';

export function looksLikeEquations(text: string): boolean {
  return /^\s*[<⟨][^<>⟨⟩]*[>⟩]\s*(?:!?=|≠)/.test(text);
}

/** A semicolon separates equations here, since a whole structure is often typed on one line. */
export function readEquations(text: string): Structure {
  const tokens = text
    .replace(/('[^'\n]*'|"[^"\n]*")|;/g, (_, quoted?: string) => quoted ?? ',')
    .split(/\r\n|[\n\r]/)
    .flatMap((line, index) => tokensOf(line, index + 1));
  const cursor = new Cursor(tokens.filter(({ kind }) => kind !== 'comment'));
  try {
    const { equations, probability } = readBody(cursor);
    if (probability) throw new Fault(probability, 'probability', 'a structure has no probability');
    if (cursor.peek()) cursor.fail('an equation', false);
    const solver = new Solver(namesOf(readStatements('')), new Map(), []);
    return solver.solve({ equations, scope: (path) => path.map(valueOf) });
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    const { message, line, column } = error.diagnostic;
    throw new InputError(message, { line: line ?? undefined, column });
  }
}
