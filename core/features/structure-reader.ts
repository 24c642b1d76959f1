import { InputError } from '../errors.ts';
import { descend } from '../logic/descent.ts';
import { sticky } from '../text/sticky.ts';
import { Cursor, Misreading } from './structure-reader-cursor.ts';
import { NodeTable } from './structure-reader-table.ts';
import { ValueReader } from './structure-reader-values.ts';
import { CATEGORY } from './structure-spelling.ts';
import { compact, type Structure } from './structure.ts';

/** A name is a category if a bracket follows it, or if it is capitalized and alone. */
const LONE_CATEGORY = sticky(String.raw`(?!True|False)\p{Lu}(?:${CATEGORY})?\s*$|${CATEGORY}\s+\[`);
const NO_PAIRS = /\(\s*\)\s*$/y;

/** Reads one structure, in NLTK's notation or a textbook's (docs/feature-structures.md). */
export function readStructure(text: string): Structure {
  const cursor = new Cursor(text.normalize());
  const table = new NodeTable();
  const reader = new ValueReader(cursor, table, 'structure');
  try {
    if (cursor.isAtEnd) cursor.expected('a feature structure, such as [NUM=sg]');
    if (cursor.sees(NO_PAIRS)) return { nodes: [{ kind: 'complex', arcs: [] }], root: 0 };
    const root = descend(cursor.sees(LONE_CATEGORY) ? reader.category() : reader.value());
    if (!cursor.isAtEnd) cursor.expected('the end of the structure');
    return compact(table.finish(root));
  } catch (error) {
    if (!(error instanceof Misreading)) throw error;
    const lines = cursor.text.slice(0, error.from).split(/\r\n?|\n/);
    throw new InputError(error.message, { line: lines.length, column: lines[lines.length - 1].length + 1 });
  }
}
