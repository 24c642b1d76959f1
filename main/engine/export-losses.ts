import { toBrackets } from '../../core/tree/brackets.ts';
import { preorder, type RichTree } from '../../core/tree/original.ts';
import { isEntry, type Written } from '../../core/treebank/entry.ts';
import type { TreebankWriter } from '../../core/treebank/format.ts';
import { detectFormat, namedFormat } from '../files/treebank-formats.ts';

/** So many sentences with each kind of annotation are written and read back. */
const TRIALS = 5;
/** The first sentences go with them, since a reader tells the dialect by those. */
const OPENING = 50;

const NOTE_TITLES: Readonly<Record<string, string>> = {
  lemma: 'lemmas',
  morph: 'morphology',
  secondary: 'secondary edges',
};

/** A sentence's kinds of annotation, by their titles, each with a value to compare. */
function annotationOf(
  { tree, original, name, document, comments }: Written,
  firstDocument?: string,
): Map<string, () => string> {
  const kinds = new Map([['details of labels or words', () => toBrackets(tree)]]);
  if (name) kinds.set('sentence IDs', () => name);
  // A single document is named by the file.
  if (document && document !== firstDocument) kinds.set('document names', () => document);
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

function readBack(writer: TreebankWriter, sentences: readonly Written[]): Written[] {
  const text = [...writer.write(sentences)].join('');
  const format = detectFormat(text);
  return format === undefined ? [] : [...namedFormat(format).read(text, '')].filter(isEntry);
}

/** The kinds of annotation in these sentences that do not survive being written and read. */
export function lossesOf(sample: readonly Written[], writer: TreebankWriter): string[] {
  const read = readBack(writer, sample);
  const lost = sample.flatMap((sentence, index) => {
    const back = annotationOf(read[index] ?? { tree: { label: '', children: [] } });
    const kinds = [...annotationOf(sentence, sample[0].document)];
    return kinds.filter(([kind, value]) => back.get(kind)?.() !== value()).map(([kind]) => kind);
  });
  return [...new Set(lost)];
}

/** Hands the sentences on, and then a sample with each of their kinds of annotation to `examine`. */
export function* sampling(
  sentences: Iterable<Written>,
  examine: (sample: readonly Written[]) => void,
): Generator<Written> {
  const trials = new Map<string, number>();
  const sample: Written[] = [];
  for (const sentence of sentences) {
    let wanted = sample.length < OPENING;
    for (const kind of annotationOf(sentence, (sample[0] ?? sentence).document).keys()) {
      const tried = trials.get(kind) ?? 0;
      trials.set(kind, tried + 1);
      wanted ||= tried < TRIALS;
    }
    if (wanted) sample.push(sentence);
    yield sentence;
  }
  examine(sample);
}
