import { compose } from '../text/accents.ts';
import { ANY_PHRASE, type HeadRule, type HeadTable, withComposedLabels } from './head-table.ts';
import { categoryOf, stripTree } from './strip.ts';
import { type Child, EMPTY_TAG, foldTree, ROOT_LABELS, type Tree } from './tree.ts';

/** A node that covers no token, as an empty rule leaves it, has `headChild` and `headIndex` −1 and `headWord` ''. */
export interface HeadedTree {
  readonly label: string;
  readonly children: readonly (HeadedTree | string)[];
  readonly headChild: number;
  readonly headWord: string;
  /** The head word's position among the tokens, from 0. */
  readonly headIndex: number;
}

/** A child that covers a token, and so can be the head. A bare word goes by its own spelling. */
interface Candidate {
  readonly child: number;
  readonly label: string;
  readonly headWord: string;
  readonly headIndex: number;
}

function hasLabel(candidate: Candidate, label: string): boolean {
  return candidate.label === label || categoryOf(candidate.label) === label;
}

function isAmong(candidate: Candidate, labels: readonly string[]): boolean {
  return labels.includes(candidate.label) || labels.includes(categoryOf(candidate.label));
}

function applyRule({ search, labels }: HeadRule, candidates: Candidate[]): number {
  const find = (test: (candidate: Candidate) => boolean): number =>
    search.startsWith('left') ? candidates.findIndex(test) : candidates.findLastIndex(test);
  if (search.endsWith('most')) return find((candidate) => isAmong(candidate, labels));
  for (const label of labels) {
    const found = find((candidate) => hasLabel(candidate, label));
    if (found >= 0) return found;
  }
  return -1;
}

function ownRules(label: string, table: HeadTable): readonly HeadRule[] | undefined {
  return table.rules.get(label) ?? table.rules.get(categoryOf(label));
}

/** An accent in a label is the same however the table and the tree encode it. */
function chooseHead(label: string, candidates: Candidate[], table: HeadTable): Candidate {
  const composed = withComposedLabels(table);
  if (!composed) return applyTable(label, candidates, table);
  const alike = candidates.map((candidate) => ({ ...candidate, label: compose(candidate.label) }));
  return applyTable(compose(label), alike, composed);
}

/**
 * As in Stanford's CollinsHeadFinder, a head stays where it is when punctuation comes before the conjunction,
 * and when it was taken for want of a match.
 */
function applyTable(label: string, candidates: Candidate[], table: HeadTable): Candidate {
  const open = eligible(candidates, table);
  const rules = ownRules(label, table) ?? table.rules.get(ANY_PHRASE);
  if (!rules) return open.find((candidate) => !isAmong(candidate, table.punctuation)) ?? open[0];
  for (const rule of rules) {
    const found = applyRule(rule, open);
    if (found < 0) continue;
    const head = candidates.indexOf(open[found]);
    const moves =
      head >= 2 &&
      isAmong(candidates[head - 1], table.conjunctions) &&
      !isAmong(candidates[head - 2], table.punctuation) &&
      open.includes(candidates[head - 2]);
    return candidates[moves ? head - 2 : head];
  }
  return open[rules[rules.length - 1].search.startsWith('left') ? 0 : open.length - 1];
}

function hasMark(label: string, mark: string): boolean {
  return label.includes(mark) && label.slice(categoryOf(label).length).split(/[-=]/).includes(mark);
}

/** The strongest of the marks that any child has, and the positions of the children that have it. */
export function markedAmong(
  children: readonly { readonly label: string }[],
  marks: readonly string[],
): { mark: string | undefined; marked: number[] } {
  const mark = marks.find((each) => children.some(({ label }) => hasMark(label, each)));
  return { mark, marked: mark ? [...children.keys()].filter((at) => hasMark(children[at].label, mark)) : [] };
}

/** The children that the table's marks, or else its skipped labels, leave for its rules to choose from. */
function eligible(candidates: Candidate[], { marks, skipped }: HeadTable): Candidate[] {
  const marked = marks ? markedAmong(candidates, marks).marked.map((at) => candidates[at]) : [];
  if (marked.length > 0) return marked;
  const kept = skipped ? candidates.filter((candidate) => !isAmong(candidate, skipped)) : candidates;
  return kept.length > 0 ? kept : candidates;
}

/** The category, with those of its function tags that mark heads. */
export function withMarksOnly(label: string, { marks = [] }: HeadTable): string {
  return [categoryOf(label), ...marks.filter((mark) => hasMark(label, mark))].join('-');
}

const KEEP_FUNCTION_TAGS = { functionTags: true, indices: false, emptyElements: false };

/** The stripped tree with its heads, which the treebank's marks decide before they go. Null when it has no word. */
export function lexicalizeStripped(tree: Tree, table: HeadTable): HeadedTree | null {
  const stripped = stripTree(tree, table.marks && KEEP_FUNCTION_TAGS);
  return stripped && (table.marks ? withHeads(stripped, table, true) : lexicalize(stripped, table));
}

/** Gives every node its head child and head word. */
export function lexicalize(tree: Tree, table: HeadTable): HeadedTree {
  return withHeads(tree, table, false);
}

function withHeads(tree: Tree, table: HeadTable, stripping: boolean): HeadedTree {
  let position = 0;
  type Found = Omit<Candidate, 'child'> & { readonly node: HeadedTree | string };
  const root = foldTree<Found>(
    tree,
    (word, parent) => ({
      node: word,
      label: word,
      headWord: word,
      headIndex: parent.label === EMPTY_TAG ? -1 : position++,
    }),
    (source, found) => {
      const label = stripping ? categoryOf(source.label) : source.label;
      const candidates: Candidate[] = [];
      found.forEach(({ label, headWord, headIndex }, child) => {
        if (headIndex >= 0) candidates.push({ child, label, headWord, headIndex });
      });
      const head = candidates.length > 1 ? chooseHead(label, candidates, table) : candidates.at(0);
      const { child: headChild = -1, headWord = '', headIndex = -1 } = head ?? {};
      const children = found.map(({ node }) => node);
      const node = { label, children, headChild, headWord, headIndex };
      return { node, label: stripping ? withMarksOnly(source.label, table) : label, headWord, headIndex };
    },
  );
  return root.node as HeadedTree;
}

/** The token that each token depends on, counted from 1. The sentence's head has 0. */
export function governors(headed: HeadedTree): number[] {
  const result: number[] = [];
  foldTree<number>(
    headed,
    (_, parent) => (parent.label === EMPTY_TAG ? -1 : result.push(0) - 1),
    (node, heads) => {
      const { headIndex } = node as HeadedTree;
      for (const head of heads) if (head >= 0 && head !== headIndex) result[head] = headIndex + 1;
      return headIndex;
    },
  );
  return result;
}

/** Labels such as `VP(saw)` and `Vt(saw)`. An unlabelled root stays unlabelled. */
export function withHeadLabels(headed: HeadedTree): Tree {
  return foldTree<Child>(
    headed,
    (word) => word,
    (node, children) => {
      const { label, headWord, headIndex } = node as HeadedTree;
      return { label: label === '' || headIndex < 0 ? label : `${label}(${headWord})`, children };
    },
  ) as Tree;
}

/** The categories of the phrases whose head had to be chosen without a rule of their own, in alphabetical order. */
export function labelsWithoutRule(tree: Tree, table: HeadTable): string[] {
  const labels = new Set<string>();
  const composed = withComposedLabels(table) ?? table;
  foldTree<void>(
    tree,
    () => {},
    (node) => {
      if (node.children.length < 2 || ROOT_LABELS.has(node.label) || ownRules(compose(node.label), composed))
        return;
      const children = node.children.filter((child) => typeof child !== 'string');
      if (!table.marks || !markedAmong(children, table.marks).mark) labels.add(categoryOf(node.label));
    },
  );
  return [...labels].sort();
}
