import { Annotator } from '../pcfg/annotate.ts';
import { DEFAULT_TRAINING, type TreebankGrammar } from '../pcfg/treebank-grammar.ts';
import type { HeadTable } from '../tree/head-table.ts';
import { governors, lexicalize } from '../tree/heads.ts';
import { categoryOf } from '../tree/strip.ts';
import { EMPTY_TAG, foldTree, isTag, type Token, type Tree } from '../tree/tree.ts';
import { ARROW, ruleValue } from './measures.ts';

/** Told of one occurrence of a value, and of the tokens that it spans. */
export type Found = (value: string, start: number, end: number) => void;

/** Finds a measure's values in a tree as it was imported. */
export type Observer = (tree: Tree, tokens: readonly Token[], found: Found) => void;

export const observeLength: Observer = (_, { length }, found) => found(String(length), 0, length);

export const observeWords: Observer = (_, tokens, found) =>
  tokens.forEach(({ word }, at) => found(word, at, at + 1));

/** Visits, children first, the nodes that cover a token, except a root that only wraps the sentence. */
function visitNodes(
  tree: Tree,
  roots: ReadonlySet<string>,
  visit: (node: Tree, start: number, end: number) => void,
): void {
  let position = 0;
  foldTree<number>(
    tree,
    (_, parent) => (parent.label === EMPTY_TAG ? position : position++),
    (node, starts, parent) => {
      const start = starts[0] ?? position;
      if (start < position && (parent || !roots.has(categoryOf(node.label)))) visit(node, start, position);
      return start;
    },
  );
}

export function labelObserver(roots: ReadonlySet<string>, of: 'labels' | 'tags'): Observer {
  return (tree, _, found) =>
    visitNodes(tree, roots, (node, start, end) => {
      if (isTag(node) === (of === 'tags')) found(categoryOf(node.label), start, end);
    });
}

/** The most phrases above any one word. The occurrence is the first such word. */
export function depthObserver(roots: ReadonlySet<string>): Observer {
  return (tree, { length }, found) => {
    const opened = new Int32Array(length + 1);
    visitNodes(tree, roots, (node, start, end) => {
      if (isTag(node)) return;
      opened[start]++;
      opened[end]--;
    });
    let [depth, most, deepest] = [0, 0, 0];
    for (let at = 0; at < length; at++) {
      depth += opened[at];
      if (depth > most) [most, deepest] = [depth, at];
    }
    found(String(most), deepest, Math.min(deepest + 1, length));
  };
}

/** How a treebank grammar reads rules off trees. */
export type RuleModel = Pick<TreebankGrammar, 'training' | 'categories' | 'start'>;

/** For each position among the leaves, empty elements included, the position among the tokens. */
function tokenPositions(tree: Tree): number[] {
  const positions = [0];
  foldTree<unknown>(
    tree,
    (_, parent) => positions.push(positions.at(-1)! + Number(parent.label !== EMPTY_TAG)),
    () => {},
  );
  return positions;
}

/** Without a model, the rules of the `plain` grammar. */
export function ruleObserver(of: 'rules' | 'lexical', model?: RuleModel): Observer {
  const annotator = new Annotator(
    model?.training ?? { ...DEFAULT_TRAINING, model: 'plain' },
    model?.categories,
  );
  return (tree, tokens, found) => {
    const positions = model?.training.keep.emptyElements ? tokenPositions(tree) : undefined;
    const root = annotator.visitRules(tree, (lhs, rhs, start, end) => {
      if ((typeof rhs === 'string') !== (of === 'lexical')) return;
      const right = typeof rhs === 'string' ? rhs : rhs.map(({ name }) => name).join(' ');
      found(lhs.name + ARROW + right, positions?.[start] ?? start, positions?.[end] ?? end);
    });
    if (of === 'rules' && model && root && root.name !== model.start)
      found(ruleValue({ lhs: model.start, rhs: [root.name] }), 0, tokens.length);
  };
}

/** Scoring counts brackets as words, so the punctuation setting leaves them out. */
const BRACKET_TAG = /^-[LR][RSC]B-$/;

/** Each word with its governor, unless either is punctuation. The occurrence reaches from one to the other. */
export function pairObserver(
  heads: HeadTable,
  punctuation: ReadonlySet<string>,
  of: 'pairs' | 'tag-pairs',
): Observer {
  return (tree, tokens, found) => {
    const shown = tokens.map(({ word, tag }) => {
      const category = categoryOf(tag);
      if (punctuation.has(tag) || punctuation.has(category) || BRACKET_TAG.test(tag)) return null;
      return of === 'pairs' ? word : category;
    });
    governors(lexicalize(tree, heads)).forEach((governor, at) => {
      const [head, dependent] = [governor > 0 ? shown[governor - 1] : null, shown[at]];
      if (head === null || dependent === null) return;
      found(head + ARROW + dependent, Math.min(governor - 1, at), Math.max(governor, at + 1));
    });
  };
}
