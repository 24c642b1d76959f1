import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { lintGutter, lintKeymap } from '@codemirror/lint';
import { highlightSelectionMatches, search, searchKeymap } from '@codemirror/search';
import { EditorState, type Extension } from '@codemirror/state';
import {
  EditorView,
  highlightActiveLine,
  highlightActiveLineGutter,
  highlightSpecialChars,
  keymap,
  lineNumbers,
  placeholder,
} from '@codemirror/view';
import { highlighting } from './highlight.ts';
import { type GrammarNotation, type Notation, TEST_SENTENCES } from './notations.ts';
import { verdictMarks } from './verdict-marks.ts';

/** The window's Back and Forward. */
const TAKEN_KEYS = ['Mod-[', 'Mod-]'];

function editing(label: string, notation: Notation, example: string): Extension {
  return [
    history(),
    highlighting(notation),
    highlightActiveLine(),
    highlightActiveLineGutter(),
    highlightSpecialChars(),
    placeholder(example),
    EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0' }),
    EditorState.languageData.of(() => [{ commentTokens: { line: notation.comment } }]),
    keymap.of([...defaultKeymap.filter(({ key = '' }) => !TAKEN_KEYS.includes(key)), ...historyKeymap]),
  ];
}

export function grammarEditing(notation: GrammarNotation): Extension {
  return [
    lineNumbers(),
    lintGutter(),
    search({ top: true }),
    highlightSelectionMatches({ wholeWords: true }),
    keymap.of([...searchKeymap, ...lintKeymap.filter(({ key }) => key === 'F8')]),
    editing('Grammar', notation, notation.example),
  ];
}

export function sentenceEditing(): Extension {
  const example = 'One sentence a line.\n* marks one that should have no parse.';
  return [verdictMarks, EditorView.lineWrapping, editing('Test sentences', TEST_SENTENCES, example)];
}
