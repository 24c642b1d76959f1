import { Numbering } from '../numbering.ts';
import { Annotator } from '../pcfg/annotate.ts';
import type { Category, Training } from '../pcfg/treebank-grammar.ts';
import type { Span, Tree } from '../tree/tree.ts';
import { type Graph, NONE, START, WORD } from './graph.ts';

export interface SkeletonRule {
  readonly parent: number;
  readonly left: number;
  /** `NONE` in a unary rule. */
  readonly right: number;
  /** A chain of unary phrases is one rule, so that none can loop. These are the symbols inside it, top first. */
  readonly between: readonly number[];
  readonly count: number;
}

/**
 * The unsplit grammar that all of a model's grammars refine. Everything is numbered as it first comes in the
 * treebank, so the skeleton of the first trees is the beginning of that of all.
 */
export interface Skeleton {
  readonly symbols: readonly Category[];
  readonly rules: readonly SkeletonRule[];
  /** An entry is a word with one of its tags. */
  readonly entryWords: readonly string[];
  readonly entryTags: Int32Array;
  readonly entryCounts: Int32Array;
}

export interface Treebank extends Graph {
  readonly skeleton: Skeleton;
  /** Where each tree's nodes start, and where the last ends. A node has one edge, and a word's emission is its entry. */
  readonly firstNode: Int32Array;
}

/** A node of a binarized tree. Only a tag has a word. */
export interface Step extends Span {
  readonly category: Category;
  readonly between: readonly Category[];
  readonly children: readonly Step[];
  readonly word?: string;
}

const START_CATEGORY: Category = { name: '@start@', label: null };

/** The settings of the base grammar: phrases binarized from the left, with nothing remembered. */
export function xBar(training: Training): Training {
  return { ...training, vertical: 1, horizontal: 0, annotations: false };
}

/** A tree as the skeleton sees it, from the start symbol. Null if stripping leaves nothing. */
export function binarize(annotator: Annotator, tree: Tree): Step | null {
  const stack: Step[] = [];
  annotator.visitRules(tree, (category, rhs, start, end) => {
    if (typeof rhs === 'string') {
      stack.push({ category, between: [], children: [], word: rhs, start, end });
      return;
    }
    // The annotator visits a phrase's rules after all its children, so those wait here in order of their starts.
    const at = stack.findLastIndex((step) => step.start === start);
    const children = stack.splice(at, rhs.length);
    stack.splice(at, 0, { category, between: [], children, start, end });
  });
  const top = stack.at(0);
  if (!top) return null;
  const start = { category: START_CATEGORY, start: top.start, end: top.end };
  return top.children.length === 1
    ? { ...start, between: [top.category], children: top.children }
    : { ...start, between: [], children: [top] };
}

/** The steps of a tree, children first, with each chain of unary phrases below the root made one. */
export function stepsOf(root: Step): Step[] {
  const steps: Step[] = [];
  const pending = [root];
  for (let step = pending.pop(); step; step = pending.pop()) {
    while (steps.length > 0 && step.children.length === 1 && step.children[0].children.length === 1) {
      const [only]: readonly Step[] = step.children;
      step = { ...step, between: [...step.between, only.category], children: only.children };
    }
    steps.push(step);
    pending.push(...step.children);
  }
  return steps.reverse();
}

export function ruleName({ parent, left, right, between }: Omit<SkeletonRule, 'count'>): string {
  return `${parent} ${left} ${right} ${between.join(' ')}`;
}

export function readTreebank(trees: Iterable<Tree>, training: Training): Treebank {
  const annotator = new Annotator(xBar(training));
  const symbols = new Numbering<Category>(({ name }) => name);
  const rules = new Numbering<SkeletonRule & { count: number }>(ruleName);
  const entries = new Numbering<{ word: string; tag: number; count: number }>(
    ({ tag, word }) => `${tag} ${word}`,
  );
  const symbolFor = ({ name, label }: Category): number => symbols.id({ name, label });
  symbols.values[START] = START_CATEGORY;
  const symbolOf: number[] = [];
  const edges: number[] = [];
  const firstNode = [0];

  for (const tree of trees) {
    const root = binarize(annotator, tree);
    if (!root) continue;
    const open: number[] = [];
    for (const { category, between, children, word } of stepsOf(root)) {
      const parent = category === START_CATEGORY ? START : symbolFor(category);
      if (word === undefined) {
        const [left, right = NONE] = open.splice(-children.length);
        const shape = {
          parent,
          left: symbolOf[left],
          right: right === NONE ? NONE : symbolOf[right],
          between: between.map(symbolFor),
        };
        const rule = rules.id({ ...shape, count: 0 });
        rules.values[rule].count++;
        edges.push(rule, left, right);
      } else {
        const entry = entries.id({ word, tag: parent, count: 0 });
        entries.values[entry].count++;
        edges.push(WORD, entry, NONE);
      }
      open.push(symbolOf.push(parent) - 1);
    }
    firstNode.push(symbolOf.length);
  }
  return {
    skeleton: {
      symbols: symbols.values,
      rules: rules.values,
      entryWords: entries.values.map(({ word }) => word),
      entryTags: Int32Array.from(entries.values, ({ tag }) => tag),
      entryCounts: Int32Array.from(entries.values, ({ count }) => count),
    },
    symbolOf: Int32Array.from(symbolOf),
    firstEdge: Int32Array.from({ length: symbolOf.length + 1 }, (_, node) => node),
    edges: Int32Array.from(edges),
    firstNode: Int32Array.from(firstNode),
  };
}

/** How often each symbol is rewritten, by a rule or as a word. */
export function symbolCounts({ symbols, rules, entryTags, entryCounts }: Skeleton): Float64Array {
  const counts = new Float64Array(symbols.length);
  for (const { parent, count } of rules) counts[parent] += count;
  entryTags.forEach((tag, entry) => (counts[tag] += entryCounts[entry]));
  return counts;
}
