import type { Problem } from '../errors.ts';
import { toBrackets } from '../tree/brackets.ts';
import { type Aside, FIELD_KEYS, type Parted } from './asides.ts';
import { type Dialect, DIALECTS, interpret } from './dialects.ts';
import type { Entry, Written } from './entry.ts';
import { faultOf, readBracketed } from './penn.ts';
import { splitValues, tokenParents, withTokenNotes } from './token-notes.ts';

/** What the asides so far say of the next tree. */
class Preamble {
  dialect: Dialect;
  comments: string[] = [];
  private document = '';
  private segment = '';
  private name = '';
  private values: { key: 'lemma' | 'morph'; line: string }[] = [];

  constructor(dialect: Dialect) {
    this.dialect = dialect;
  }

  add({ kind, text }: Aside): void {
    if (kind === 'comment') {
      this.comments.push(text);
    } else if (kind === 'lemma' || kind === 'morph') {
      this.values.push({ key: kind, line: text });
    } else if (kind === 'dialect') {
      const named = DIALECTS.find((dialect) => dialect === text);
      if (named) this.dialect = named;
      else this.comments.push(`${FIELD_KEYS.dialect} = ${text}`);
    } else {
      this[kind] = text;
    }
  }

  /** Forgets what was said of one tree alone. Comments wait for the next sentence. */
  skipTree(): void {
    this.name = '';
    this.values = [];
  }

  applyTo(sentence: Written, file: string, line: number): Entry {
    const { document, comments } = this;
    const name = sentence.name ?? (this.name || this.segment);
    let { original } = sentence;
    for (const { key, line } of this.values) {
      const values = splitValues(line);
      if (values.length !== tokenParents(sentence).length) {
        comments.push(`${FIELD_KEYS[key]} = ${line}`);
        continue;
      }
      original = withTokenNotes(original ?? sentence.tree, (token) => {
        const value = values[token];
        return value === undefined ? undefined : { [key]: value };
      });
    }
    this.comments = [];
    this.skipTree();
    return {
      tree: sentence.tree,
      file,
      line,
      ...(name && { name }),
      ...(document && { document }),
      ...(original && { original }),
      ...(comments.length > 0 && { comments }),
    };
  }
}

/**
 * The sentences of a bracketed file. A tree without tokens, such as a page number under `CODE`, becomes a comment on
 * the next sentence. Whatever follows the last sentence is added to its comments, so each is held back for a turn.
 */
export function* readDialect(
  { trees, asides }: Parted,
  file: string,
  dialect: Dialect,
): Generator<Entry | Problem> {
  const preamble = new Preamble(dialect);
  let held: Entry | undefined;
  let problems: Problem[] = [];
  let next = 0;
  let inStrayText = false;
  let firstWordless: number | undefined;
  for (const reading of readBracketed(trees)) {
    const { line } = reading;
    while (next < asides.length && asides[next].offset < reading.offset) preamble.add(asides[next++]);
    const message = faultOf(reading);
    if (message === undefined && reading.kind === 'tree') {
      const sentence = interpret(reading.tree, preamble.dialect);
      if (sentence) {
        if (held) yield held;
        yield* problems;
        problems = [];
        held = preamble.applyTo(sentence, file, line);
      } else {
        preamble.comments.push(toBrackets(reading.tree));
        firstWordless ??= line;
      }
    } else if (message && !(inStrayText && reading.kind === 'stray')) {
      problems.push({ file, line, message });
    }
    inStrayText = reading.kind === 'stray';
    if (!inStrayText) preamble.skipTree();
  }
  while (next < asides.length) preamble.add(asides[next++]);
  if (held) {
    const comments = [...(held.comments ?? []), ...preamble.comments];
    yield comments.length > 0 ? { ...held, comments } : held;
  } else if (firstWordless !== undefined) {
    yield {
      file,
      line: firstWordless,
      message: 'no tree of this file has a word: all are headers, CODE or empty elements',
    };
  }
  yield* problems;
}
