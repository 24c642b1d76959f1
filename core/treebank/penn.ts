import type { Problem } from '../errors.ts';
import { noBreakHint } from '../text/no-break.ts';
import { CLOSE, OPEN } from '../tree/brackets.ts';
import { type Child, EMPTY_TAG, type Tree } from '../tree/tree.ts';
import type { Entry } from './entry.ts';
import { Lexemes } from './penn-lexemes.ts';
import { Cutter, type Piece } from './penn-pieces.ts';

/** A tree nested deeper than this is skipped. */
export const MAX_DEPTH = 10_000;

/** A mark that is its own tag may be written once, as `(.)`. */
const MARK = /^(?:[\p{P}\p{S}]+|-[LR][RSC]B-)$/u;

/** One thing in a bracketed file, at the line and the offset where it starts. */
export type Reading = { readonly line: number; readonly offset: number } & (
  | { readonly kind: 'tree'; readonly tree: Tree; readonly childless?: string }
  | { readonly kind: 'malformed' | 'wordless'; readonly message: string }
  | { readonly kind: 'stray'; readonly text: string; readonly ownLine: boolean }
);

function buildTree(lexemes: Lexemes, { start, end }: Piece): Reading {
  const line = lexemes.line(start);
  const offset = lexemes.offset(start);
  // The children of all open phrases share one stack, so that each node gets an array of just its size.
  const stack: Child[] = [];
  const labels: string[] = [];
  const firstChildren: number[] = [];
  let size = 0;
  let depth = -1;
  let hasWords = false;
  let childless: string | undefined;
  for (let lexeme = start; lexeme < end; lexeme++) {
    const kind = lexemes.kind(lexeme);
    if (kind === OPEN) {
      if (++depth === MAX_DEPTH) {
        return {
          kind: 'malformed',
          line,
          offset,
          message: `this tree is nested more than ${MAX_DEPTH} brackets deep`,
        };
      }
      labels[depth] = lexemes.atom(lexeme);
      firstChildren[depth] = size;
    } else if (kind === CLOSE) {
      const first = firstChildren[depth];
      const label = labels[depth--];
      if (first === size && depth >= 0 && MARK.test(label)) {
        stack[size++] = label;
        hasWords = true;
      } else if (first === size) {
        childless ??= `(${label}) on line ${lexemes.line(lexeme)}`;
      }
      stack[first] = { label, children: size === first + 1 ? [stack[first]] : stack.slice(first, size) };
      size = first + 1;
    } else {
      stack[size++] = lexemes.atom(lexeme);
      hasWords ||= labels[depth] !== EMPTY_TAG;
    }
  }
  if (!hasWords) return { kind: 'wordless', line, offset, message: 'this tree has no words' };
  return { kind: 'tree', line, offset, tree: stack[0] as Tree, childless };
}

function readStray(lexemes: Lexemes, { start, end }: Piece): Reading {
  const words = Array.from({ length: end - start }, (_, index) => lexemes.atom(start + index));
  const ownLine =
    lexemes.indent(start) < Infinity && (end === lexemes.count || lexemes.indent(end) < Infinity);
  return {
    kind: 'stray',
    line: lexemes.line(start),
    offset: lexemes.offset(start),
    text: words.join(' '),
    ownLine,
  };
}

/** Everything in a bracketed text, in order. Takes time in proportion to its length. */
export function* readBracketed(text: string): Generator<Reading> {
  const lexemes = new Lexemes(text);
  for (const piece of new Cutter(lexemes).pieces()) {
    if (piece.kind === 'unbalanced') {
      yield {
        kind: 'malformed',
        line: lexemes.line(piece.start),
        offset: lexemes.offset(piece.start),
        message: piece.message,
      };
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
  const shown = text
    .slice(0, 40)
    .toWellFormed()
    .replace(/\p{Cc}/gu, '\ufffd');
  return `the text "${shown}${text.length > 40 ? '…' : ''}" is outside any tree`;
}

/** Why a reading gives no sentence. */
export function faultOf(reading: Reading): string | undefined {
  if (reading.kind === 'stray') return describeStray(reading.text);
  if (reading.kind !== 'tree') return reading.message;
  const hint = noBreakHint(reading.childless ?? '');
  return reading.childless && `this tree has a bracket with no word in it: ${reading.childless}${hint}`;
}

/** The trees of a text in plain Penn brackets. A malformed tree or a passage of stray text gives one problem instead. */
export function* readPenn(text: string, file: string): Generator<Entry | Problem> {
  let inStrayText = false;
  for (const reading of readBracketed(text)) {
    const { line } = reading;
    const message = faultOf(reading);
    if (message === undefined && reading.kind === 'tree') yield { tree: reading.tree, file, line };
    else if (message && !(inStrayText && reading.kind === 'stray')) yield { file, line, message };
    inStrayText = reading.kind === 'stray';
  }
}
