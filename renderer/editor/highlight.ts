import { type Extension, RangeSetBuilder } from '@codemirror/state';
import {
  Decoration,
  type DecorationSet,
  type EditorView,
  ViewPlugin,
  type ViewUpdate,
} from '@codemirror/view';
import type { Notation } from './notations.ts';

const marks: Partial<Record<string, Decoration>> = {};

function lexemesInView({ state, visibleRanges }: EditorView, { lexLine }: Notation): DecorationSet {
  const builder = new RangeSetBuilder<Decoration>();
  // A very long line is shown in several ranges, and is lexed for the first of them only.
  let next = 0;
  for (const range of visibleRanges) {
    next = Math.max(next, range.from);
    while (next <= range.to) {
      const line = state.doc.lineAt(next);
      for (const { kind, from, to } of lexLine(line.text)) {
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
    (view) => ({
      decorations: lexemesInView(view, notation),
      update({ docChanged, viewportChanged }: ViewUpdate): void {
        if (docChanged || viewportChanged) this.decorations = lexemesInView(view, notation);
      },
    }),
    { decorations: (plugin) => plugin.decorations },
  );
}
