import type { Text } from '@codemirror/state';
import * as v from 'valibot';
import { type Bundle, bundleText, readBundle } from '../../core/typed/bundle.ts';
import type { GrammarOrText } from '../../main/api/api.ts';
import type { GrammarItem } from '../../main/api/items.ts';
import { api } from '../state/engine.ts';
import { draftKey, unsaved } from '../state/unsaved.svelte.ts';
import { workspace } from '../state/workspace.svelte.ts';
import { TextBuffer } from './buffer.svelte.ts';
import { Keeper } from './keeper.ts';
import { notationOfFile } from './notations.ts';
import { grammarEditing, sentenceEditing } from './setup.ts';

/** The files with unsaved text, and the revision of the grammar that they started from. */
const STORED = v.object({
  files: v.array(v.object({ name: v.string(), text: v.string() })),
  revision: v.number(),
});
const CHARACTERS_PER_MS = 2000;
const OPENS_WITH = /^(lexicon|rules)\.tdl$/;

interface OpenFile {
  readonly buffer: TextBuffer;
  saved: Text;
}

/** A typed grammar as it stands in the editor, file by file. A file gets a buffer when it is first shown. */
export class TypedDraft {
  readonly id: number;
  readonly sentences: TextBuffer;
  /** The file on show. */
  shown: string;
  /** The files with unsaved changes. */
  changed: readonly string[] = $state.raw([]);
  /** Those of them for which another text was stored since they were begun. */
  overtaken: readonly string[] = $state.raw([]);
  /** Rises with every change to any file. */
  version = $state(0);
  saving = $state(false);

  #bundle: Bundle;
  #revision: number;
  // eslint-disable-next-line svelte/prefer-svelte-reactivity -- `version` tells of changes
  readonly #open = new Map<string, OpenFile>();
  readonly #keepFiles = new Keeper(() => this.#storeFiles());
  readonly #keepSentences = new Keeper(async () => {
    if (workspace.find(this.id))
      await api.saveTestSentences({ grammar: this.id, testSentences: this.sentences.doc.toString() });
  });

  constructor({ id, revision }: GrammarItem, text: string, testSentences: string, left: unknown) {
    this.id = id;
    this.#revision = revision;
    this.#bundle = $state.raw(readBundle(text));
    this.sentences = new TextBuffer(testSentences, sentenceEditing(), () => this.#keepSentences.changed(0));
    if (v.is(STORED, left)) {
      for (const file of left.files) this.bufferOf(file.name).replace(file.text);
      if (left.revision !== revision) this.overtaken = this.changed;
    }
    const { names } = this;
    const usual =
      names.find((name) => OPENS_WITH.test(name)) ?? this.#bundle.entry ?? names.at(0) ?? 'grammar.tdl';
    this.shown = $state(this.changed.at(0) ?? usual);
  }

  get dirty(): boolean {
    return this.changed.length > 0;
  }

  get names(): string[] {
    const { texts } = this.#bundle;
    return [...texts.keys(), ...this.changed.filter((name) => !texts.has(name))];
  }

  /** How the engine is told of the grammar: a saved one need not be sent. */
  get source(): GrammarOrText {
    if (!this.dirty) return { grammar: this.id };
    const edits = this.#edits().map(({ name, text }) => [name, text] as const);
    // eslint-disable-next-line svelte/prefer-svelte-reactivity -- never changed
    return { text: bundleText({ ...this.#bundle, texts: new Map([...this.#bundle.texts, ...edits]) }) };
  }

  /** In characters, as saved. */
  get size(): number {
    return this.#bundle.texts.values().reduce((sum, text) => sum + text.length, 0);
  }

  bufferOf(name: string): TextBuffer {
    if (!this.#open.has(name)) {
      const text = this.#bundle.texts.get(name) ?? '';
      const buffer = new TextBuffer(text, grammarEditing(notationOfFile(name)), () =>
        this.#noticeChanges(name),
      );
      this.#open.set(name, { buffer, saved: buffer.doc });
    }
    return this.#open.get(name)!.buffer;
  }

  async save(): Promise<void> {
    if (!this.dirty) return;
    const docs = this.changed.map((name) => [name, this.#open.get(name)!.buffer.doc] as const);
    this.saving = true;
    try {
      const { revision } = await api.saveGrammarFiles({ grammar: this.id, files: this.#edits() });
      for (const [name, doc] of docs) this.#open.get(name)!.saved = doc;
      this.overtaken = [];
      await this.follow(revision);
      for (const [name] of docs) this.#noticeChanges(name);
      await Promise.all([this.flush(), workspace.refresh()]);
    } finally {
      this.saving = false;
    }
  }

  /** Undo brings the changes back. */
  revert(name: string): void {
    this.bufferOf(name).replace(this.#open.get(name)!.saved);
  }

  /** Takes in what was saved, here or elsewhere, or reloaded from the folder. Unsaved text stays. */
  async follow(revision: number): Promise<void> {
    if (revision <= this.#revision) return;
    const { text } = await api.grammarSource({ grammar: this.id });
    if (revision <= this.#revision) return;
    this.#revision = revision;
    this.#bundle = readBundle(text ?? '');
    for (const [name, file] of this.#open) {
      const { buffer, saved } = file;
      const now = buffer.state.toText(this.#bundle.texts.get(name) ?? '');
      if (now.eq(saved)) continue;
      file.saved = now;
      if (buffer.doc.eq(saved)) buffer.replace(now);
      else if (!this.overtaken.includes(name)) this.overtaken = [...this.overtaken, name];
      this.#noticeChanges(name);
    }
    if (!this.names.includes(this.shown)) this.shown = this.names.at(0) ?? this.shown;
    this.version++;
  }

  async flush(): Promise<void> {
    await Promise.all([this.#keepFiles.flush(), this.#keepSentences.flush()]);
  }

  #edits(): { name: string; text: string }[] {
    return this.changed.map((name) => ({ name, text: this.#open.get(name)!.buffer.doc.toString() }));
  }

  #noticeChanges(name: string): void {
    const { buffer, saved } = this.#open.get(name)!;
    const others = this.changed.filter((other) => other !== name);
    this.changed = buffer.doc.eq(saved) ? others : [...others, name];
    this.overtaken = this.overtaken.filter((other) => this.changed.includes(other));
    this.version++;
    this.#keepFiles.changed(buffer.doc.length / CHARACTERS_PER_MS);
  }

  async #storeFiles(): Promise<void> {
    const keep = this.dirty && workspace.find(this.id) !== undefined;
    const value = keep
      ? { files: this.#edits(), revision: this.overtaken.length > 0 ? 0 : this.#revision }
      : null;
    await Promise.all([api.saveSetting({ key: draftKey(this.id), value }), unsaved.mark(this.id, keep)]);
  }
}

const drafts: Partial<Record<number, TypedDraft>> = {};

/** The grammar's one draft in this window, with the texts that were left unsaved. */
export async function openTypedDraft(item: GrammarItem): Promise<TypedDraft> {
  const open = drafts[item.id];
  if (open) return open;
  const [{ text, testSentences }, left] = await Promise.all([
    api.grammarSource({ grammar: item.id }),
    api.setting({ key: draftKey(item.id) }),
  ]);
  return (drafts[item.id] ??= new TypedDraft(item, text ?? '', testSentences, left));
}

for (const leaving of ['beforeunload', 'pagehide', 'blur']) {
  addEventListener(leaving, () => Object.values(drafts).forEach((draft) => void draft?.flush()));
}
