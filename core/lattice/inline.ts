import { InputError } from '../errors.ts';
import type { Automaton, EmptyArc } from './automaton.ts';
import { inlineLexemes, type Repeat } from './inline-lexemes.ts';
import type { Arc } from './lattice.ts';

/** Part of an automaton. None of its own arcs enters `from` or leaves `to`. */
interface Piece {
  readonly from: number;
  readonly to: number;
}

interface Group extends Piece {
  readonly column: number;
  /** Where the current choice has got to, short of `last`, which operators may still change. */
  reached: number;
  last?: Piece;
}

/** A regular expression over words as an automaton (Thompson 1968), with a stack of open groups. */
export function readInline(text: string): Automaton {
  const arcs: Arc[] = [];
  const empties: EmptyArc[] = [];
  let states = 0;

  const newPiece = (): Piece => ({ from: states++, to: states++ });
  const link = (from: number, to: number, logProb = 0): unknown => empties.push({ from, to, logProb });

  function open(column: number): Group {
    const piece = newPiece();
    return { ...piece, column, reached: piece.from };
  }

  function append(group: Group, piece: Piece | undefined): void {
    if (group.last) {
      link(group.reached, group.last.from);
      group.reached = group.last.to;
    }
    group.last = piece;
  }

  function endChoice(group: Group): void {
    append(group, undefined);
    link(group.reached, group.to);
    group.reached = group.from;
  }

  function wrap(inner: Piece | undefined, logProb: number): Piece {
    const outer = newPiece();
    link(outer.from, inner?.from ?? outer.to, logProb);
    if (inner) link(inner.to, outer.to);
    return outer;
  }

  function repeat(inner: Piece, mark: Repeat): Piece {
    const outer = wrap(inner, 0);
    if (mark !== '+') link(outer.from, outer.to);
    if (mark !== '?') link(inner.to, inner.from);
    return outer;
  }

  const groups = [open(1)];
  for (const lexeme of inlineLexemes(text)) {
    const group = groups.at(-1)!;
    const { column } = lexeme;
    switch (lexeme.kind) {
      case 'word': {
        const piece = newPiece();
        arcs.push({ ...piece, word: lexeme.word, logProb: 0 });
        append(group, piece);
        break;
      }
      case 'empty':
        append(group, wrap(undefined, 0));
        break;
      case 'weight':
        group.last = wrap(group.last, lexeme.logProb);
        break;
      case 'repeat':
        group.last = repeat(group.last!, lexeme.mark);
        break;
      case '|':
        endChoice(group);
        break;
      case '(':
        groups.push(open(column));
        break;
      case ')':
        if (groups.length === 1)
          throw new InputError('this ) closes nothing; write \\) for the mark', { column });
        endChoice(groups.pop()!);
        append(groups.at(-1)!, group);
    }
  }
  const whole = groups.at(-1)!;
  if (groups.length > 1)
    throw new InputError('this ( is never closed; write \\( for the mark', { column: whole.column });
  endChoice(whole);
  return { states, arcs, empties, finals: [{ state: whole.to, logProb: 0 }] };
}
