import { InputError } from '../errors.ts';
import type { Automaton, EmptyArc } from './automaton.ts';
import type { Arc } from './lattice.ts';

export interface TextLine {
  readonly line: number;
  readonly text: string;
}

interface Field {
  readonly text: string;
  readonly line: number;
  readonly column: number;
}

const STATE = /^[qs]?(\d{1,15})$/i;
const NUMBER = /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i;
const INFINITY = /^\+?(inf|infinity|∞)$/i;
/** What was meant as a cost, even if it is a bad one. */
const COST_LIKE = /^[-+−]?([.,]?\d|(inf|infinity|∞|nan|badnumber)$)/i;
const EMPTY_LABELS = new Set(['<eps>', '<epsilon>', 'ε', '@0@', '@_epsilon_symbol_@']);
const WILDCARDS = new Set(['<any>', '<sigma>', '?', '_']);

/** A no-break space is part of a word, unless the line has no other, as when it was copied from a page. */
function fieldsOf({ line, text }: TextLine): Field[] {
  const field = /[ \t]/.test(text) ? /[^ \t]+/g : /[^\u00a0]+/g;
  return [...text.matchAll(field)].map((match) => ({ text: match[0], line, column: match.index + 1 }));
}

function fail({ line, column }: Field, message: string): never {
  throw new InputError(message, { line, column });
}

/** Whether at least half of the lines are arcs and final states, so that a faulty line is reported as one. */
export function looksLikeAtt(lines: readonly TextLine[]): boolean {
  const rows = lines.map(fieldsOf).filter((row) => row.length > 0 && STATE.test(row[0].text));
  const arcs = rows.filter((row) => row.length > 2 && STATE.test(row[1].text));
  const finals = rows.filter((row) => row.length === 1 || (row.length === 2 && COST_LIKE.test(row[1].text)));
  return arcs.length > 0 && 2 * (arcs.length + finals.length) >= lines.length;
}

function logProbOf(field: Field | undefined): number {
  if (!field) return 0;
  if (INFINITY.test(field.text)) return -Infinity;
  const text = field.text.replaceAll('−', '-');
  // A cost may pass a thousand, so its comma could also group digits.
  const hint = /\d,\d/.test(text) ? ' (write a decimal point, not a comma)' : '';
  if (!NUMBER.test(text))
    fail(field, `expected a cost such as 0.5 or Infinity, but found "${field.text}"${hint}`);
  if (Math.abs(Number(text)) > 1e100) fail(field, `the cost ${text} is out of range`);
  return 0 - Number(text);
}

/**
 * Where the word and the cost stand. Four columns are an acceptor's arc with a cost or a transducer's without one,
 * which only the other arcs can settle.
 */
function layoutOf(arcs: readonly Field[][]): { word: number; cost: number } {
  const wide = arcs.find((row) => row.length === 5);
  const narrow = arcs.find((row) => row.length === 3);
  if (narrow && wide) {
    fail(
      narrow[2],
      `this arc has one label, but that on line ${wide[0].line} has two; give all arcs the same number`,
    );
  }
  const isTransducer =
    !narrow &&
    (wide ||
      arcs.some((row) => !COST_LIKE.test(row[3].text)) ||
      arcs.every((row) => row[2].text === row[3].text));
  if (!isTransducer) return { word: 2, cost: 3 };
  const hasWords = (column: number): boolean =>
    arcs.some((row) => !/^\d+$/.test(row[column].text) && !EMPTY_LABELS.has(row[column].text.toLowerCase()));
  return { word: !hasWords(2) && hasWords(3) ? 3 : 2, cost: 4 };
}

/** One automaton in AT&T's text format: `from to input [output] [cost]` for an arc, `state [cost]` for a final state. */
export function readAtt(lines: readonly TextLine[]): Automaton {
  const rows = lines.map(fieldsOf);
  const long = rows.find((row) => row.length > 5);
  if (long)
    fail(
      long[5],
      `a line has at most 5 columns (from, to, input, output, cost), but this has ${long.length}`,
    );
  const layout = layoutOf(rows.filter((row) => row.length > 2));
  const states = new Map<number, number>();
  const letters = new Map<number, string>();

  function stateOf(field: Field): number {
    const digits =
      STATE.exec(field.text)?.[1] ?? fail(field, `expected the number of a state, but found "${field.text}"`);
    const number = Number(digits);
    const letter = field.text.slice(0, -digits.length).toLowerCase();
    if (!states.has(number)) {
      states.set(number, states.size);
      letters.set(number, letter);
    }
    if (letters.get(number) !== letter) fail(field, `"${field.text}" has the number of another state`);
    return states.get(number)!;
  }

  const arcs: Arc[] = [];
  const empties: EmptyArc[] = [];
  const finals = new Map<number, number>();
  for (const row of rows) {
    const from = stateOf(row[0]);
    if (row.length <= 2) {
      finals.set(from, logProbOf(row[1]));
      continue;
    }
    const [to, logProb] = [stateOf(row[1]), logProbOf(row[layout.cost])];
    const label = row[layout.word].text;
    const word = WILDCARDS.has(label.toLowerCase()) ? null : label.replace(/^\\(?=.)/, '');
    if (EMPTY_LABELS.has(label.toLowerCase())) empties.push({ from, to, logProb });
    else arcs.push({ from, to, word, logProb });
  }
  if (finals.size === 0) {
    fail(
      rows.at(-1)![0],
      'this automaton has no final state; add a line with its number, and no blank line before it',
    );
  }
  return {
    states: states.size,
    arcs,
    empties,
    finals: [...finals].map(([state, logProb]) => ({ state, logProb })),
    numbers: [...states.keys()],
  };
}
