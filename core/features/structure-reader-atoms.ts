/** Atoms, their disjunctions and their negations. */
import { sticky } from '../text/sticky.ts';
import type { Cursor } from './structure-reader-cursor.ts';
import { FALSE, TRUE, unescape } from './structure-spelling.ts';
import type { Value } from './structure.ts';

const QUOTED = sticky(
  String.raw`[uU]?([rR]?)('''|"""|'|")((?:\\.|[^\\\n])*?)\2|[‘’]([^‘’\n]*)[‘’]|[“”]([^“”\n]*)[“”]`,
);
const OPEN_QUOTE = /['"‘“]/y;
const BARE = sticky(String.raw`(?:-(?=\d))?[\p{L}\p{N}_*](?:[\p{L}\p{M}\p{N}_*.]|-(?!>))*|[-+−](?![>\p{L}])`);
const NOT = /[~!¬]/y;
const OR = /[|∨]/y;
const LISP_OPERATOR = /\(\s*\*(OR|NOT)\*/iy;
const CONSTANTS = new Map([
  ['True', TRUE],
  ['False', FALSE],
  ['−', FALSE],
]);

/** The atom that is written without quotes like this. */
export function bareAtom(text: string): string {
  return CONSTANTS.get(text) ?? (/^-?0\d*$/.test(text) ? BigInt(text).toString() : text);
}

export function readQuoted(cursor: Cursor): string | undefined {
  const match = cursor.match(QUOTED);
  if (match) return match[4] ?? match[5] ?? (match[1] ? match[3] : unescape(match[3]));
  if (cursor.sees(OPEN_QUOTE)) cursor.fail('this quote is not closed', cursor.at);
  return undefined;
}

function readAtom(cursor: Cursor): string {
  return readQuoted(cursor) ?? bareAtom(cursor.match(BARE)?.[0] ?? cursor.expected('a value'));
}

function readSeveral(cursor: Cursor, goesOn: () => unknown): string[] {
  const values = [readAtom(cursor)];
  while (goesOn()) values.push(readAtom(cursor));
  return values;
}

export function choiceOf(atoms: readonly string[], negated: boolean): Value {
  const values = [...new Set(atoms)].sort();
  return values.length === 1 && !negated
    ? { kind: 'atom', value: values[0] }
    : { kind: 'choice', values, negated };
}

/** `sg`, `sg|pl`, `~sg`, `~(sg|pl)` or `(*OR* sg pl)`; with `commas`, also `sg,pl`. */
export function readAtomic(cursor: Cursor, commas: boolean): Value {
  const from = cursor.at;
  const operator = cursor.match(LISP_OPERATOR)?.[1].toUpperCase();
  if (operator)
    return choiceOf(
      readSeveral(cursor, () => !cursor.take(')')),
      operator === 'NOT',
    );
  if (!cursor.match(NOT))
    return choiceOf(
      readSeveral(cursor, () => cursor.match(OR) ?? (commas && cursor.take(','))),
      false,
    );
  const close = cursor.take('(') ? ')' : cursor.take('{') ? '}' : '';
  const values = readSeveral(cursor, () => close && (cursor.match(OR) ?? cursor.take(',')));
  if (close && !cursor.take(close)) cursor.expected(close);
  if (cursor.sees(OR))
    cursor.fail('to rule out several atoms, put them in parentheses, as in ~(sg|pl)', from);
  return choiceOf(values, true);
}

export function seesLispOperator(cursor: Cursor): boolean {
  return cursor.sees(LISP_OPERATOR);
}
