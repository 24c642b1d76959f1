import { isolateHistory } from '@codemirror/commands';
import { EditorState, type Extension, type Text, type TransactionSpec } from '@codemirror/state';
import { EditorView } from '@codemirror/view';

/** A text with its cursor and undo history, which outlive the editor that shows them. */
export class TextBuffer {
  doc: Text;
  /** The cursor's line, from 1. */
  line = $state(1);

  #state: EditorState;
  #view: EditorView | undefined;
  /** Whether something was selected for an editor that is yet to be shown. */
  #wantsFocus = false;
  readonly #onchange: () => void;

  constructor(text: string, extensions: Extension, onchange: () => void) {
    this.#state = EditorState.create({ doc: text, extensions });
    this.#onchange = onchange;
    this.doc = $state.raw(this.#state.doc);
  }

  /** Shows the text in `parent` until the returned function is called. */
  mount(parent: HTMLElement): () => void {
    const view = new EditorView({
      parent,
      state: this.#state,
      scrollTo: EditorView.scrollIntoView(this.#state.selection.main, { y: 'center' }),
      dispatchTransactions: (transactions) => {
        view.update(transactions);
        this.#adopt(view.state);
      },
    });
    this.#view = view;
    if (this.#wantsFocus) view.focus();
    this.#wantsFocus = false;
    return () => {
      view.destroy();
      if (this.#view === view) this.#view = undefined;
    };
  }

  get state(): EditorState {
    return this.#state;
  }

  dispatch(spec: TransactionSpec): void {
    if (this.#view) this.#view.dispatch(spec);
    else this.#adopt(this.#state.update(spec).state);
  }

  /** One step of the undo history. */
  replace(text: string | Text): void {
    this.dispatch({
      changes: { from: 0, to: this.#state.doc.length, insert: text },
      selection: { anchor: 0 },
      annotations: isolateHistory.of('full'),
      scrollIntoView: true,
    });
  }

  select({ from, to }: { from: number; to: number }): void {
    this.dispatch({
      selection: { anchor: from, head: to },
      effects: EditorView.scrollIntoView(from, { y: 'center' }),
    });
    this.#view?.focus();
    this.#wantsFocus = this.#view === undefined;
  }

  /** A line past the end stands for the last. */
  selectLine(line: number): void {
    const { doc } = this.#state;
    this.select(doc.line(Math.min(line, doc.lines)));
  }

  /** Runs one of CodeMirror's commands. */
  run(command: (view: EditorView) => boolean): void {
    this.#view?.focus();
    if (this.#view) command(this.#view);
  }

  #adopt(state: EditorState): void {
    const changed = state.doc !== this.#state.doc;
    this.#state = state;
    this.doc = state.doc;
    this.line = state.doc.lineAt(state.selection.main.head).number;
    if (changed) this.#onchange();
  }
}
