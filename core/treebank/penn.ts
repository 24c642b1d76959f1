import type { Problem } from '../errors.ts';
import { CLOSE, OPEN } from '../tree/brackets.ts';
import { type Child, EMPTY_TAG, type Tree } from '../tree/tree.ts';
import type { Entry } from './entry.ts';
import { Lexemes } from './penn-lexemes.ts';
import { Cutter, type Piece } from './penn-pieces.ts';

/** A tree nested deeper than this is skipped. */
export const MAX_DEPTH = 10_000;

/** One thing in a bracketed file, at the line where it starts. */
export type Reading = { readonly line: number } & (
  | { readonly kind: 'tree'; readonly tree: Tree; readonly childless?: string }
  | { readonly kind: 'malformed' | 'wordless'; readonly message: string }
  | { readonly kind: 'stray'; readonly text: string; readonly ownLine: boolean }
);

function buildTree(lexemes: Lexemes, { start, end }: Piece): Reading {
  const line = lexemes.line(start);
  const top: Child[] = [];
  const open = [{ label: '', children: top }];
  let hasWords = false;
  let childless: string | undefined;
  for (let lexeme = start; lexeme < end; lexeme++) {
    const kind = lexemes.kind(lexeme);
    const parent = open[open.length - 1];
    if (kind === OPEN) {
      if (open.length > MAX_DEPTH) {
        return { kind: 'malformed', line, message: `this tree is nested more than ${MAX_DEPTH} brackets deep` };
      }
      const node = { label: lexemes.atom(lexeme), children: [] };
      parent.children.push(node);
      open.push(node);
    } else if (kind === CLOSE) {
      if (parent.children.length === 0) childless ??= `(${parent.label}) on line ${lexemes.line(lexeme)}`;
      open.pop();
    } else {
      parent.children.push(lexemes.atom(lexeme));
      hasWords ||= parent.label !== EMPTY_TAG;
    }
  }
  if (!hasWords) return { kind: 'wordless', line, message: 'this tree has no words' };
  return { kind: 'tree', line, tree: top[0] as Tree, childless };
}

function readStray(lexemes: Lexemes, { start, end }: Piece): Reading {
  const words = Array.from({ length: end - start }, (_, index) => lexemes.atom(start + index));
  const ownLine = lexemes.indent(start) < Infinity && (end === lexemes.count || lexemes.indent(end) < Infinity);
  return { kind: 'stray', line: lexemes.line(start), text: words.join(' '), ownLine };
}

/** Everything in a bracketed text, in order. Takes time in proportion to its length. */
export function* readBracketed(text: string): Generator<Reading> {
  const lexemes = new Lexemes(text);
  for (const piece of new Cutter(lexemes).pieces()) {
    if (piece.kind === 'unbalanced') {
      yield { kind: 'malformed', line: lexemes.line(piece.start), message: piece.message };
    } else if (piece.kind === 'tree') {
      yield buildTree(lexemes, piece);
    } else {
      const stray = readStray(lexemes, piece);
      // Unseen padding, such as a no-break space or the end-of-file mark of DOS, is not worth a report.
      if (stray.kind === 'stray' && /[^\s\p{Cc}]/u.test(stray.text)) yield stray;
    }
  }
}

export function describeStray(text: string): string {
  const shown = text.slice(0, 40).toWellFormed().replace(/\p{Cc}/gu, '\ufffd');
  return `the text "${shown}${text.length > 40 ? '…' : ''}" is outside any tree`;
}

/** The trees of a file in Penn brackets. A malformed tree or a passage of stray text gives one problem instead. */
export function* readPenn(text: string, file: string): Generator<Entry | Problem> {
  let inStrayText = false;
  for (const reading of readBracketed(text)) {
    const { line } = reading;
    if (reading.kind === 'stray') {
      if (!inStrayText) yield { file, line, message: describeStray(reading.text) };
    } else if (reading.kind !== 'tree') {
      yield { file, line, message: reading.message };
    } else if (reading.childless === undefined) {
      yield { tree: reading.tree, file, line };
    } else {
      yield { file, line, message: `this tree has a bracket with no word in it: ${reading.childless}` };
    }
    inStrayText = reading.kind === 'stray';
  }
}
