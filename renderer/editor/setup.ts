import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { lintGutter, lintKeymap } from '@codemirror/lint';
import { highlightSelectionMatches, search, searchKeymap } from '@codemirror/search';
import { Compartment, EditorState, type Extension, type StateEffect } from '@codemirror/state';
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

const language = new Compartment();

function languageOf(notation: Notation): Extension {
  return [
    highlighting(notation),
    placeholder(notation.example),
    EditorState.languageData.of(() => [{ commentTokens: { line: notation.comment } }]),
  ];
}

export function switchTo(notation: Notation): StateEffect<unknown> {
  return language.reconfigure(languageOf(notation));
}

function editing(label: string, notation: Notation): Extension {
  return [
    history(),
    language.of(languageOf(notation)),
    highlightActiveLine(),
    highlightActiveLineGutter(),
    highlightSpecialChars(),
    EditorView.lineWrapping,
    EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0' }),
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
    editing('Grammar', notation),
  ];
}

export function sentenceEditing(): Extension {
  return [verdictMarks, editing('Test sentences', TEST_SENTENCES)];
}
