/** Writes sentences a tree a line: alone, or with the comment lines that make reading them back give the same. */
import { toBrackets } from '../tree/brackets.ts';
import { preorder, type RichTree } from '../tree/original.ts';
import { type Child, foldTree, isTag, type Tree } from '../tree/tree.ts';
import { FIELD_KEYS } from './asides.ts';
import { type Dialect, ID_TAG, interpret } from './dialects.ts';
import type { Written } from './entry.ts';
import { guessDialect, SAMPLE_SIZE } from './guess-dialect.ts';
import { readBracketed } from './penn.ts';
import { hasSilentNodes, joinValues, tokenParents } from './token-notes.ts';

/** A sentence as it is spelled in one dialect. */
interface Spelled {
  readonly dialect: Dialect;
  readonly source: Tree;
  /** The trees without tokens that stand before it. */
  readonly remarks: readonly Tree[];
  readonly text: string;
}

function commentLine(text: string): string {
  return `# ${text.replace(/[\r\n]+/g, ' ')}\n`;
}

function field(kind: keyof typeof FIELD_KEYS, value: string): string {
  return commentLine(`${FIELD_KEYS[kind]} = ${value}`);
}

/** The dialects that a sentence may have come from, the likeliest first. */
function dialectsFor({ tree, original, name }: Written): Dialect[] {
  const nodes = original ? preorder(original) : [];
  const fromGraph = nodes.some(
    (node) => node.position !== undefined || Object.keys(node.notes ?? {}).some((key) => key !== 'lemma'),
  );
  if (fromGraph) return [];
  const hasLemmas = nodes.some((node) => node.notes);
  const isHistorical = name !== undefined && tree.label === '' && (hasLemmas || /\D/.test(name));
  if (hasLemmas && name === undefined) return ['penn-lemmas', 'psd-lemmas', 'psd'];
  if (!isHistorical && !(original && hasSilentNodes(original))) return [];
  return hasLemmas ? ['psd-lemmas', 'penn-lemmas', 'psd'] : ['psd'];
}

function sourceIn(dialect: Dialect, { tree, original, name }: Written): Tree {
  const root = foldTree<Child>(
    original ?? tree,
    (word) => word,
    (node, children) => {
      const lemma = (node as RichTree).notes?.lemma;
      if (lemma === undefined || dialect === 'psd' || !isTag(node)) return { label: node.label, children };
      const [word] = node.children;
      return { label: node.label, children: dialect === 'psd-lemmas' ? [`${word}-${lemma}`] : [word, lemma] };
    },
  ) as Tree;
  return name
    ? { label: root.label, children: [...root.children, { label: ID_TAG, children: [name] }] }
    : root;
}

function valuesOf(sentence: Written, key: string): (string | undefined)[] {
  return tokenParents(sentence).map((node) => node.notes?.[key]);
}

function isSame(read: Written | undefined, meant: Written | undefined, withLemmas: boolean): boolean {
  if (!read || !meant) return read === meant;
  if (read.name !== meant.name || toBrackets(read.tree) !== toBrackets(meant.tree)) return false;
  return !withLemmas || joinValues(valuesOf(read, 'lemma')) === joinValues(valuesOf(meant, 'lemma'));
}

/** The tree without tokens that this comment was made from. */
function remarkIn(comment: string, dialect: Dialect): Tree | undefined {
  if (dialect === 'penn' || !comment.startsWith('(')) return undefined;
  const [reading] = readBracketed(comment);
  if (reading.kind !== 'tree' || reading.childless || toBrackets(reading.tree) !== comment) return undefined;
  return interpret(reading.tree, dialect) ? undefined : reading.tree;
}

function chooseDialect(sentence: Written): { dialect: Dialect; source: Tree } {
  for (const dialect of dialectsFor(sentence)) {
    const source = sourceIn(dialect, sentence);
    if (isSame(interpret(source, dialect), sentence, dialect !== 'psd')) return { dialect, source };
  }
  return { dialect: 'penn', source: sentence.tree };
}

function spell(sentence: Written): Spelled {
  const { dialect, source } = chooseDialect(sentence);
  const remarks: Tree[] = [];
  let text = '';
  for (const comment of sentence.comments ?? []) {
    const remark = remarkIn(comment, dialect);
    if (remark) remarks.push(remark);
    text += remark ? `${comment}\n` : commentLine(comment);
  }
  if (dialect === 'penn' && sentence.name) text += field('name', sentence.name);
  if (sentence.original && (dialect === 'penn' || dialect === 'psd')) {
    for (const key of ['lemma', 'morph'] as const) {
      const values = valuesOf(sentence, key);
      if (values.some(Boolean)) text += field(key, joinValues(values));
    }
  }
  return { dialect, source, remarks, text: `${text}${toBrackets(source)}\n` };
}

function readsRightIn(other: Dialect, { dialect, source, remarks }: Spelled): boolean {
  if (other === dialect) return true;
  return [source, ...remarks].every((tree) => isSame(interpret(tree, other), interpret(tree, dialect), true));
}

function* spellAll(sentences: Iterable<Written>): Generator<Spelled> {
  let named: string | undefined;
  for (const sentence of sentences) {
    const spelled = spell(sentence);
    const { document } = sentence;
    if (!document || document === named) yield spelled;
    else yield { ...spelled, text: field('document', (named = document)) + spelled.text };
  }
}

/** Takes as many sentences as a reader would guess from. `guess` is its guess, unless that would misread one of them. */
function takeStart<S extends Spelled>(all: Iterator<S>): { start: S[]; guess: Dialect | undefined } {
  const start: S[] = [];
  for (let size = 0; size < SAMPLE_SIZE;) {
    const next = all.next();
    if (next.done) break;
    start.push(next.value);
    size += next.value.text.length;
  }
  const guess = guessDialect(start.map(({ text }) => text).join(''));
  return { start, guess: start.every((spelled) => readsRightIn(guess, spelled)) ? guess : undefined };
}

/** A `# dialect` line is written only where the reader would otherwise go wrong. */
export function* writeBrackets(sentences: Iterable<Written>): Generator<string> {
  const all = spellAll(sentences);
  const { start, guess } = takeStart(all);
  let current = guess;
  for (const part of [start, all]) {
    for (const spelled of part) {
      if (current !== undefined && readsRightIn(current, spelled)) {
        yield spelled.text;
      } else {
        current = spelled.dialect;
        yield field('dialect', current) + spelled.text;
      }
    }
  }
}

/** Line n is sentence n, in its dialect. Where a reader would mistake that, it is the plain tree. */
export function* writeTreeLines(sentences: Iterable<Written>): Generator<string> {
  const all = Iterator.from(sentences).map((sentence) => {
    const { dialect, source } = chooseDialect(sentence);
    return { dialect, source, remarks: [], text: `${toBrackets(source)}\n`, plain: sentence.tree };
  });
  const { start, guess = 'penn' } = takeStart(all);
  for (const part of [start, all]) {
    for (const spelled of part)
      yield readsRightIn(guess, spelled) ? spelled.text : `${toBrackets(spelled.plain)}\n`;
  }
}
