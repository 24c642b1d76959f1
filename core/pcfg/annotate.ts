import type { RuleShape } from '../grammar/rule.ts';
import { stripTree } from '../tree/strip.ts';
import { type Child, foldTree, isTag, type Span, type Tree } from '../tree/tree.ts';
import type { Category, Training } from './treebank-grammar.ts';

/** The label given to a root that has none. */
const DEFAULT_ROOT = 'ROOT';

export interface RuleOccurrence extends RuleShape, Span {}

/** A tree's rules under a model, with the categories that they use. */
export interface Derivation {
  readonly root: Category;
  readonly rules: readonly RuleOccurrence[];
  readonly categories: readonly Category[];
}

interface Placed extends Span {
  readonly category: Category;
}

/** A tree as training sees it: stripped, and with a label on its root. Null when no word is left. */
export function trainingTree(tree: Tree, training: Training): Tree | null {
  const stripped = stripTree(tree, training.keep);
  return stripped?.label === '' ? { label: DEFAULT_ROOT, children: stripped.children } : stripped;
}

/** Doubles the marks that `markov` builds names with, so that no treebank label can pass for a built name. */
function quote(label: string): string {
  return /[@^|]/.test(label) ? label.replace(/[@^|]/g, '$&$&') : label;
}

/** Whether a phrase only repeats its single child's label. `markov` passes over such a phrase. */
function repeatsChild({ label, children }: Tree): boolean {
  return children.length === 1 && typeof children[0] !== 'string' && children[0].label === label;
}

/** The category of every node: its label, then under `markov` those of its nearest ancestors (Johnson 1998). */
function annotate(tree: Tree, { model, vertical }: Training): Map<Tree, Category> {
  const categories = new Map<Tree, Category>();
  const pending: [Tree, readonly string[]][] = [[tree, []]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [node, ancestors] = next;
    const { label } = node;
    let inherited = ancestors;
    if (model === 'plain') {
      categories.set(node, { name: label, label });
    } else {
      // Tags take the parent alone: more would spread their words too thin.
      const lineage = [quote(label), ...(isTag(node) ? ancestors.slice(0, 1) : ancestors)];
      categories.set(node, { name: lineage.join('^'), label });
      if (!repeatsChild(node)) inherited = lineage.slice(0, vertical - 1);
    }
    for (const child of node.children) if (typeof child !== 'string') pending.push([child, inherited]);
  }
  return categories;
}

/**
 * The rules of a stripped tree. `markov` splits a long rule from the left into hidden categories that remember
 * the last few sisters they cover (Klein and Manning 2003): `@NP^S|JJ` is the start of an `NP^S`, up to a `JJ`.
 * A word beside phrases gets a hidden tag, one for each label that it stands under.
 */
export function derive(tree: Tree, training: Training): Derivation {
  const annotated = annotate(tree, training);
  const categories = [...annotated.values()];
  const rules: RuleOccurrence[] = [];
  const markov = training.model === 'markov';
  let position = 0;

  function hidden(name: string): Category {
    const category = { name, label: null };
    categories.push(category);
    return category;
  }

  function phrase(category: Category, daughters: readonly Placed[]): Placed {
    const span = { start: daughters[0].start, end: daughters[daughters.length - 1].end };
    const rhs = daughters.map((daughter) => daughter.category.name);
    rules.push({ lhs: category.name, rhs, lexical: false, start: span.start, end: span.end });
    return { category, start: span.start, end: span.end };
  }

  function onWord(word: string, parent: Tree): Placed {
    const category = isTag(parent) ? annotated.get(parent)! : hidden(`@word@${quote(parent.label)}`);
    const start = position++;
    rules.push({ lhs: category.name, rhs: [word], lexical: true, start, end: position });
    return { category, start, end: position };
  }

  function onNode(node: Tree, daughters: Placed[]): Placed {
    if (isTag(node as Child) || (markov && repeatsChild(node))) return daughters[0];
    const category = annotated.get(node)!;
    if (!markov || daughters.length <= 2) return phrase(category, daughters);
    let covered = daughters[0];
    for (let count = 2; count < daughters.length; count++) {
      const sisters = daughters.slice(Math.max(0, count - training.horizontal), count);
      const history = sisters.map(({ category: sister }) => quote(sister.label ?? 'word'));
      covered = phrase(hidden(`@${[category.name, ...history].join('|')}`), [covered, daughters[count - 1]]);
    }
    return phrase(category, [covered, daughters[daughters.length - 1]]);
  }

  return { root: foldTree(tree, onWord, onNode).category, rules, categories };
}

/** A tree's rules in a grammar with this start symbol, which is put above a root that differs from it. */
export function rulesUnder(start: string, tree: Tree, training: Training): RuleOccurrence[] {
  const stripped = trainingTree(tree, training);
  if (!stripped) return [];
  const { root, rules } = derive(stripped, training);
  if (root.name === start) return [...rules];
  const { end } = rules[rules.length - 1];
  return [...rules, { lhs: start, rhs: [root.name], lexical: false, start: 0, end }];
}
