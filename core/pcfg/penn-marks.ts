import { categoryOf } from '../tree/strip.ts';
import { type Child, foldTree, ROOT_LABELS, type Tree } from '../tree/tree.ts';
import { wordClass } from './penn-words.ts';

/** A node with the annotations of Klein and Manning (2003). */
export interface Marked extends Tree {
  /** What follows its label in a category's name, such as `~fin~v`. */
  readonly marks: string;
  /** The part of its marks that its sisters remember. */
  readonly asSister: string;
  /** For each daughter, the marks of the phrase up to there. */
  readonly soFar: readonly string[];
}

/** What a parent may know of a daughter. All of it can be read from the daughter's label and marks. */
interface Daughter extends Marked {
  readonly category: string;
  readonly isTag: boolean;
  readonly hasVerb: boolean;
  /** A tag's class of words, or what a phrase takes from its head. */
  readonly head: string;
}

const NONE: readonly string[] = [];

const VERB_FORMS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    VBD: 'fin',
    VBP: 'fin',
    VBZ: 'fin',
    MD: 'fin',
    VB: 'inf',
    VBG: 'ing',
    VBN: 'en',
    TO: 'to',
  }),
);

function mark(name: string | false): string {
  return name ? `~${name}` : '';
}

/** What a phrase takes from its head, given what it had before this daughter. */
function headAfter(category: string, before: string, daughter: Daughter, first: boolean): string {
  switch (category) {
    case 'VP':
      return (
        before || (daughter.category === 'VP' ? daughter.head : (VERB_FORMS.get(daughter.category) ?? ''))
      );
    case 'S':
      if (before) return before;
      if (daughter.category === 'NP') return 'subj';
      return daughter.category === 'VP' ? `gap${mark(daughter.head)}` : '';
    case 'PP':
      return first && daughter.head === 'of' ? 'of' : before;
    default:
      return '';
  }
}

function nounMark(last: Daughter, flat: boolean): string {
  if (last.category === 'POS') return 'poss';
  return flat && last.head === 'tmp' ? 'tmp' : '';
}

function markTag(label: string, word: string, head: string): Daughter {
  const category = categoryOf(label);
  const marks = mark(head);
  const hasVerb = category !== 'TO' && VERB_FORMS.has(category);
  return {
    label,
    children: [word],
    marks,
    asSister: marks,
    soFar: NONE,
    category,
    isTag: true,
    hasVerb,
    head,
  };
}

function markPhrase(label: string, children: (Daughter | string)[]): Daughter {
  const category = categoryOf(label);
  const daughters = children.map((child) => (typeof child === 'string' ? markTag('', child, '') : child));
  const isRoot = ROOT_LABELS.has(category);
  let [head, hasVerb, flat, marks] = ['', false, category === 'NP', ''];
  const soFar = daughters.map((daughter, at) => {
    head = headAfter(category, head, daughter, at === 0);
    hasVerb ||= daughter.hasVerb && !isRoot;
    flat &&= daughter.isTag;
    return (marks = mark(head) + mark(flat && 'base') + mark(hasVerb && 'v'));
  });
  const last = daughters[daughters.length - 1];
  if (category === 'NP') marks += mark(nounMark(last, flat));
  if (daughters.length === 1 && !isRoot) {
    if (!last.isTag) marks += mark('u');
    if (last.category === 'DT' || last.category === 'RB')
      children = [{ ...last, marks: last.marks + mark('u') }];
  }
  return { label, children, marks, asSister: mark(head), soFar, category, isTag: false, hasVerb, head };
}

/**
 * Marks a stripped tree, and passes over each phrase that only repeats its child's label.
 *
 * A phrase's marks follow from its last daughter's and from those of the phrase up to there, which the hidden
 * categories carry. So a grammar derives each tree in one way only, and its counts and k-best lists are of trees.
 * That is why nothing is read from function tags or empty elements. `hasClass` says whether a tag can take a class.
 */
export function markTree(tree: Tree, hasClass: (tag: string, marks: string) => boolean): Marked {
  return foldTree<Daughter | string>(
    tree,
    (word) => word,
    ({ label }, children) => {
      const [only] = children;
      if (children.length > 1) return markPhrase(label, children);
      if (typeof only !== 'string') return only.label === label ? only : markPhrase(label, children);
      const name = wordClass(label, only);
      return markTag(label, only, name && hasClass(label, mark(name)) ? name : '');
    },
  ) as Marked;
}

export function isMarked(node: Child): node is Marked {
  return typeof node !== 'string' && 'marks' in node;
}
