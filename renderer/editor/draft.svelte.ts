import type { Text } from '@codemirror/state';
import * as v from 'valibot';
import type { GrammarOrText } from '../../main/api/api.ts';
import type { GrammarItem } from '../../main/api/items.ts';
import { api } from '../state/engine.ts';
import { draftKey, unsaved } from '../state/unsaved.svelte.ts';
import { workspace } from '../state/workspace.svelte.ts';
import { TextBuffer } from './buffer.svelte.ts';
import { Keeper } from './keeper.ts';
import type { GrammarNotation } from './notations.ts';
import { grammarEditing, sentenceEditing, switchTo } from './setup.ts';

/** Unsaved text, and the revision of the grammar that it started from. */
const STORED = v.object({ text: v.string(), revision: v.number() });
/** A short text is stored as it is typed, and one of megabytes every second or two. */
const CHARACTERS_PER_MS = 2000;

interface Stored {
  readonly text: string;
  readonly testSentences: string;
  readonly left: v.InferOutput<typeof STORED> | undefined;
}

/** A written grammar as it stands in the editor. Unsaved text and test sentences go to the workspace as they change. */
export class Draft {
  readonly id: number;
  notation: GrammarNotation;
  readonly text: TextBuffer;
  readonly sentences: TextBuffer;
  readonly dirty: boolean;
  /** Whether another text was saved, from elsewhere, since this one was begun. */
  readonly overtaken: boolean;
  saving = $state(false);

  #saved: Text;
  #revision: number;
  #begunAt: number;
  readonly #keepText = new Keeper(() => this.#storeText());
  readonly #keepSentences = new Keeper(async () => {
    if (workspace.find(this.id))
      await api.saveTestSentences({ grammar: this.id, testSentences: this.sentences.doc.toString() });
  });

  constructor(
    { id, revision }: GrammarItem,
    notation: GrammarNotation,
    { text, testSentences, left }: Stored,
  ) {
    this.id = id;
    this.notation = $state.raw(notation);
    this.text = new TextBuffer(left?.text ?? text, grammarEditing(notation), () => this.#textChanged());
    this.sentences = new TextBuffer(testSentences, sentenceEditing(), () => this.#keepSentences.changed(0));
    this.#saved = $state.raw(left ? this.text.state.toText(text) : this.text.doc);
    this.#revision = $state(revision);
    this.#begunAt = $state(left?.revision ?? revision);
    this.dirty = $derived(!this.text.doc.eq(this.#saved));
    this.overtaken = $derived(this.dirty && this.#begunAt !== this.#revision);
  }

  /** How the engine is told of the text: a saved one need not be sent. */
  get source(): GrammarOrText {
    return this.dirty ? { text: this.text.doc.toString() } : { grammar: this.id };
  }

  /** A text may be rewritten in another notation. */
  readAs(notation: GrammarNotation): void {
    if (notation === this.notation) return;
    this.notation = notation;
    this.text.dispatch({ effects: switchTo(notation) });
  }

  async save(): Promise<void> {
    if (!this.dirty) return;
    const { doc } = this.text;
    this.saving = true;
    try {
      const { revision } = await api.saveGrammar({ grammar: this.id, text: doc.toString() });
      this.#saved = doc;
      this.#revision = this.#begunAt = revision;
      this.#textChanged();
      await Promise.all([this.flush(), workspace.refresh()]);
    } finally {
      this.saving = false;
    }
  }

  /** Undo brings the changes back. */
  revert(): void {
    this.text.replace(this.#saved);
    this.#begunAt = this.#revision;
  }

  /** Takes in what another window or the command line saved. Unsaved text stays. */
  async follow(revision: number): Promise<void> {
    if (revision <= this.#revision || this.saving) return;
    const { text } = await api.grammarSource({ grammar: this.id });
    if (revision <= this.#revision) return;
    const wasDirty = this.dirty;
    this.#saved = this.text.state.toText(text ?? '');
    this.#revision = revision;
    if (!wasDirty) this.revert();
  }

  async flush(): Promise<void> {
    await Promise.all([this.#keepText.flush(), this.#keepSentences.flush()]);
  }

  #textChanged(): void {
    this.#keepText.changed(this.text.doc.length / CHARACTERS_PER_MS);
  }

  async #storeText(): Promise<void> {
    const keep = this.dirty && workspace.find(this.id) !== undefined;
    const value = keep ? { text: this.text.doc.toString(), revision: this.#begunAt } : null;
    await Promise.all([api.saveSetting({ key: draftKey(this.id), value }), unsaved.mark(this.id, keep)]);
  }
}

const drafts: Partial<Record<number, Draft>> = {};

/** The grammar's one draft in this window, with the text that was left unsaved, if any. */
export async function openDraft(item: GrammarItem, notation: GrammarNotation): Promise<Draft> {
  const open = drafts[item.id];
  if (open) return open;
  const [{ text, testSentences }, stored] = await Promise.all([
    api.grammarSource({ grammar: item.id }),
    api.setting({ key: draftKey(item.id) }),
  ]);
  const left = v.is(STORED, stored) ? stored : undefined;
  return (drafts[item.id] ??= new Draft(item, notation, { text: text ?? '', testSentences, left }));
}

for (const leaving of ['beforeunload', 'pagehide', 'blur']) {
  addEventListener(leaving, () => Object.values(drafts).forEach((draft) => void draft?.flush()));
}
