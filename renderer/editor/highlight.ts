import { type Extension, RangeSetBuilder, type Text } from '@codemirror/state';
import {
  Decoration,
  type DecorationSet,
  type EditorView,
  ViewPlugin,
  type ViewUpdate,
} from '@codemirror/view';
import type { Notation } from './notations.ts';

const marks: Partial<Record<string, Decoration>> = {};

/** What is open where a line begins. `known` has this for the first lines, and is filled as far as needed. */
function openAt(doc: Text, line: number, { openAfter }: Notation, known: string[]): string {
  if (!openAfter) return '';
  if (known.length < line)
    for (const text of doc.iterLines(known.length, line))
      known.push(openAfter(text, known[known.length - 1]));
  return known[line - 1];
}

function lexemesInView(
  { state, visibleRanges }: EditorView,
  notation: Notation,
  known: string[],
): DecorationSet {
  const builder = new RangeSetBuilder<Decoration>();
  // A very long line is shown in several ranges, and is lexed for the first of them only.
  let next = 0;
  for (const range of visibleRanges) {
    next = Math.max(next, range.from);
    while (next <= range.to) {
      const line = state.doc.lineAt(next);
      const open = openAt(state.doc, line.number, notation, known);
      const lexemes = notation.lexOpenLine?.(line.text, open) ?? notation.lexLine(line.text);
      for (const { kind, from, to } of lexemes) {
        const mark = (marks[kind] ??= Decoration.mark({ class: `lexeme-${kind}` }));
        if (from < to) builder.add(line.from + from, line.from + to, mark);
      }
      next = line.to + 1;
    }
  }
  return builder.finish();
}

/** Lexes only the lines on show, so the size of the text does not matter. */
export function highlighting(notation: Notation): Extension {
  return ViewPlugin.define(
    (view) => {
      const known = [''];
      return {
        decorations: lexemesInView(view, notation, known),
        update({ changes, state, docChanged, viewportChanged }: ViewUpdate): void {
          changes.iterChangedRanges((_from, _to, from) => known.splice(state.doc.lineAt(from).number));
          if (docChanged || viewportChanged) this.decorations = lexemesInView(view, notation, known);
        },
      };
    },
    { decorations: (plugin) => plugin.decorations },
  );
}
