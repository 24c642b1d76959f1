import { lexicalize, withMarksOnly } from '../tree/heads.ts';
import type { HeadTable } from '../tree/head-table.ts';
import { categoryOf, type Keep, stripLabel, stripTree } from '../tree/strip.ts';
import { type Child, EMPTY_TAG, foldTree, isTag, type Span, type Tree } from '../tree/tree.ts';
import type { Kind } from './inventory.ts';

/** A node of a stripped tree, with its head. A tag has no children, and is its own `word`. */
export interface Phrase extends Span, Pick<Kind, 'label' | 'type'> {
  /** The node that it was made from. Null for the hidden tag of a word beside phrases. */
  readonly source: Tree | null;
  readonly children: readonly Phrase[];
  readonly head: number;
  readonly word: string;
  /** The head word's place in the sentence. */
  readonly position: number;
}

/** The head among children, all of which count as overt. A hidden tag matches no rule. */
export function headAmong(
  label: string,
  children: readonly Pick<Kind, 'label' | 'type'>[],
  table: HeadTable,
): number {
  if (children.length === 1) return 0;
  const tags = children.map((child) => ({
    label: child.type === 'word' || child.label === EMPTY_TAG ? '' : child.label,
    children: [''],
  }));
  return lexicalize({ label, children: tags }, table).headChild;
}

/** A treebank's head marks decide even where the grammar strips them. */
function withMarksOf(source: Child, phrase: Phrase, table: HeadTable): Pick<Kind, 'label' | 'type'> {
  if (!table.marks || typeof source === 'string' || phrase.label !== categoryOf(source.label)) return phrase;
  return { label: withMarksOnly(source.label, table), type: phrase.type };
}

/**
 * A tree's nodes, children first and so the root last, stripped as the base grammar strips them. Like that grammar,
 * it passes over a phrase that only repeats its child's label.
 */
export function phrasesOf(tree: Tree, keep: Keep, table: HeadTable): Phrase[] {
  const phrases: Phrase[] = [];
  const labelOf = (node: Tree): string => stripLabel(node.label, keep) || (node === tree ? 'ROOT' : '');
  const add = (phrase: Phrase): Phrase => phrases[phrases.push(phrase) - 1];
  let tokens = 0;
  foldTree<Phrase | null>(
    tree,
    (token, parent) => {
      const kept = parent.label === EMPTY_TAG ? stripTree({ ...parent, children: [token] }, keep) : undefined;
      if (kept === null) return null;
      const word = (kept?.children[0] as string | undefined) ?? token;
      const alone =
        isTag(parent) ||
        parent.children.every((child, at, all) =>
          typeof child === 'string'
            ? all.findIndex((other) => typeof other === 'string') === at
            : !stripTree(child, keep),
        );
      const position = tokens++;
      const [type, source] = alone ? (['tag', parent] as const) : (['word', null] as const);
      const label = labelOf(parent);
      return add({
        label,
        type,
        source,
        children: [],
        head: 0,
        word,
        position,
        start: position,
        end: tokens,
      });
    },
    (source, found) => {
      const children = found.filter((child) => child !== null);
      const label = labelOf(source);
      if (children.length === 0) return null;
      if (children.length === 1 && children[0].label === label) return children[0];
      const overt = source.children.filter((_, at) => found[at] !== null);
      const marked = children.map((child, at) => withMarksOf(overt[at], child, table));
      const head = headAmong(label, marked, table);
      const { word, position } = children[head];
      return add({
        label,
        type: 'phrase',
        source,
        children,
        head,
        word,
        position,
        start: children[0].start,
        end: tokens,
      });
    },
  );
  return phrases;
}
