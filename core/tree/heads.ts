import { ANY_PHRASE, type HeadRule, type HeadTable } from './head-table.ts';
import { categoryOf } from './strip.ts';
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

/**
 * As in Stanford's CollinsHeadFinder, a head stays where it is when punctuation comes before the conjunction,
 * and when it was taken for want of a match.
 */
function chooseHead(label: string, candidates: Candidate[], table: HeadTable): number {
  const rules = ownRules(label, table) ?? table.rules.get(ANY_PHRASE);
  if (!rules)
    return Math.max(
      0,
      candidates.findIndex((candidate) => !isAmong(candidate, table.punctuation)),
    );
  for (const rule of rules) {
    const head = applyRule(rule, candidates);
    if (head < 0) continue;
    const coordinated = head >= 2 && isAmong(candidates[head - 1], table.conjunctions);
    return coordinated && !isAmong(candidates[head - 2], table.punctuation) ? head - 2 : head;
  }
  return rules[rules.length - 1].search.startsWith('left') ? 0 : candidates.length - 1;
}

/** Gives every node its head child and head word. */
export function lexicalize(tree: Tree, table: HeadTable): HeadedTree {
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
    ({ label }, found) => {
      const candidates: Candidate[] = [];
      found.forEach(({ label, headWord, headIndex }, child) => {
        if (headIndex >= 0) candidates.push({ child, label, headWord, headIndex });
      });
      const head = candidates.at(candidates.length > 1 ? chooseHead(label, candidates, table) : 0);
      const { child: headChild = -1, headWord = '', headIndex = -1 } = head ?? {};
      const children = found.map(({ node }) => node);
      return { node: { label, children, headChild, headWord, headIndex }, label, headWord, headIndex };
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
  foldTree<void>(
    tree,
    () => {},
    (node) => {
      if (node.children.length < 2 || ROOT_LABELS.has(node.label) || ownRules(node.label, table)) return;
      labels.add(categoryOf(node.label));
    },
  );
  return [...labels].sort();
}
