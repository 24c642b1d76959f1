import { toBrackets } from '../../core/tree/brackets.ts';
import { preorder, type RichTree } from '../../core/tree/original.ts';
import { isEntry, type Written } from '../../core/treebank/entry.ts';
import type { TreebankWriter } from '../../core/treebank/format.ts';
import { detectFormat, namedFormat } from '../files/treebank-formats.ts';

/** So many sentences with each kind of annotation are written and read back. */
const TRIALS = 5;

const NOTE_TITLES: Readonly<Record<string, string>> = {
  lemma: 'lemmas',
  morph: 'morphology',
  secondary: 'secondary edges',
};

/** A sentence's kinds of annotation, by their titles, each with a value to compare. */
function annotationOf({ tree, original, name, comments }: Written): Map<string, () => string> {
  const kinds = new Map([['details of labels or words', () => toBrackets(tree)]]);
  if (name) kinds.set('sentence IDs', () => name);
  if (comments?.length) kinds.set('comments', () => comments.join('\n'));
  const nodes = original ? preorder(original) : [];
  const add = (title: string, valueOf: (node: RichTree) => unknown): void => {
    if (!kinds.has(title))
      kinds.set(title, () => JSON.stringify(nodes.flatMap((node) => valueOf(node) ?? []).sort()));
  };
  for (const { position, silent, notes = {} } of nodes) {
    if (position !== undefined) add('crossing branches', (node) => node.position);
    if (silent) add('CODE nodes and empty elements', (node) => (node.silent ? node.label : undefined));
    // Edge labels are in every format, as function tags if not as such.
    for (const key of Object.keys(notes))
      if (key !== 'edge') add(NOTE_TITLES[key] ?? `the attribute "${key}"`, (node) => node.notes?.[key]);
  }
  return kinds;
}

function readBack(writer: TreebankWriter, sentence: Written): Written | undefined {
  const text = [...writer.write([sentence])].join('');
  const format = detectFormat(text);
  return format === undefined ? undefined : [...namedFormat(format).read(text, '')].find(isEntry);
}

/** Hands the sentences on, and then tells which kinds of annotation did not survive a trial with this writer. */
export function* watchLosses(
  sentences: Iterable<Written>,
  writer: TreebankWriter,
  tell: (lost: string[]) => void,
): Generator<Written> {
  const trials = new Map<string, number>();
  const lost = new Set<string>();
  for (const sentence of sentences) {
    let back: Map<string, () => string> | undefined;
    for (const [kind, value] of annotationOf(sentence)) {
      const tried = trials.get(kind) ?? 0;
      if (tried === TRIALS) continue;
      trials.set(kind, tried + 1);
      back ??= annotationOf(readBack(writer, sentence) ?? { tree: { label: '', children: [] } });
      if (back.get(kind)?.() !== value()) lost.add(kind);
    }
    yield sentence;
  }
  if (lost.size > 0) tell([...lost]);
}
