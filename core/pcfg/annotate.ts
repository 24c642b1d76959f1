import type { RuleShape } from '../grammar/rule.ts';
import { stripTree } from '../tree/strip.ts';
import { isTag, type Span, type Tree } from '../tree/tree.ts';
import type { Category, Training } from './treebank-grammar.ts';

/** The label given to a root that has none. */
const DEFAULT_ROOT = 'ROOT';

/** A category. There is one object for each, so it can be a key. */
export interface Annotated extends Category {
  /** Its own label and those of the ancestors that it is annotated with, nearest first. */
  readonly lineage: readonly string[];
  /** The categories of its children, by their label: first of phrases, then of tags. */
  readonly below: readonly [Map<string, Annotated>, Map<string, Annotated>];
}

/** Called for each rule of a tree, children first. The right side of a lexical rule is its word. */
export type RuleVisitor = (
  lhs: Annotated,
  rhs: readonly Annotated[] | string,
  start: number,
  end: number,
) => void;

export interface RuleOccurrence extends RuleShape, Span {}

interface Frame {
  readonly node: Tree;
  readonly category: Annotated;
  readonly start: number;
  readonly daughters: Annotated[];
  readonly ends: number[];
}

/** Doubles the marks that `markov` builds names with, so that no treebank label can pass for a built name. */
function quote(label: string): string {
  return label.replace(/[@^|]/g, '$&$&');
}

export function shapeOf(lhs: Category, rhs: readonly Category[] | string): RuleShape {
  const lexical = typeof rhs === 'string';
  return { lhs: lhs.name, rhs: lexical ? [rhs] : rhs.map(({ name }) => name), lexical };
}

/**
 * Reads the rules of trees under a model.
 *
 * `markov` adds to each label those of its nearest ancestors (Johnson 1998), and splits a long rule from the left
 * into hidden categories that remember the last few sisters they cover (Klein and Manning 2003): `@NP^S|DT|JJ` is
 * the start of an `NP^S`, up to a `DT` and a `JJ`. It passes over a phrase that only repeats its child's label.
 * In both models a word beside phrases gets a hidden tag, one for each label that it stands under.
 */
export class Annotator {
  private readonly training: Training;
  private readonly markov: boolean;
  private readonly categories = new Map<string, Annotated>();

  constructor(training: Training) {
    this.training = training;
    this.markov = training.model === 'markov';
  }

  private category(name: string, label: string | null, lineage: readonly string[] = []): Annotated {
    let category = this.categories.get(name);
    if (!category)
      this.categories.set(name, (category = { name, label, lineage, below: [new Map(), new Map()] }));
    return category;
  }

  private annotate(label: string, ancestors: readonly string[]): Annotated {
    if (!this.markov) return this.category(label, label);
    const lineage = [label, ...ancestors];
    return this.category(lineage.map(quote).join('^'), label, lineage);
  }

  private child(parent: Annotated, node: Tree): Annotated {
    const tag = isTag(node);
    const known = parent.below[Number(tag)];
    let category = known.get(node.label);
    if (!category) {
      // Tags take the parent alone: more would spread their words too thin.
      const depth = Math.min(this.training.vertical - 1, tag ? 1 : Infinity);
      known.set(node.label, (category = this.annotate(node.label, parent.lineage.slice(0, depth))));
    }
    return category;
  }

  private lowest(node: Tree): Tree {
    for (;;) {
      const [only] = node.children;
      if (!this.markov || node.children.length > 1 || typeof only === 'string' || only.label !== node.label)
        return node;
      node = only;
    }
  }

  private visitPhrase({ category, start, daughters, ends }: Frame, visit: RuleVisitor): void {
    const last = daughters.length - 1;
    if (!this.markov || last < 2) return visit(category, daughters, start, ends[last]);
    let covered = daughters[0];
    for (let at = 1; at < last; at++) {
      let name = `@${category.name}`;
      for (let sister = Math.max(0, at + 1 - this.training.horizontal); sister <= at; sister++) {
        name += `|${quote(daughters[sister].label ?? 'word')}`;
      }
      const hidden = this.category(name, null);
      visit(hidden, [covered, daughters[at]], start, ends[at]);
      covered = hidden;
    }
    visit(category, [covered, daughters[last]], start, ends[last]);
  }

  /** Visits the rules of a tree as it was imported. Gives its root's category, or null if stripping leaves nothing. */
  visitRules(tree: Tree, visit: RuleVisitor): Annotated | null {
    const stripped = stripTree(tree, this.training.keep);
    if (!stripped) return null;
    const top = this.lowest({ label: stripped.label || DEFAULT_ROOT, children: stripped.children });
    const root = this.annotate(top.label, []);
    const path: Frame[] = [{ node: top, category: root, start: 0, daughters: [], ends: [] }];
    let position = 0;
    while (path.length > 0) {
      const frame = path[path.length - 1];
      const { node, category, daughters, ends } = frame;
      const next = node.children.at(daughters.length);
      if (typeof next === 'string') {
        const tag = node.children.length === 1 ? category : this.category(`@word@${quote(node.label)}`, null);
        visit(tag, next, position, ++position);
        daughters.push(tag);
        ends.push(position);
      } else if (next) {
        const child = this.lowest(next);
        path.push({
          node: child,
          category: this.child(category, child),
          start: position,
          daughters: [],
          ends: [],
        });
      } else {
        if (!isTag(node)) this.visitPhrase(frame, visit);
        path.pop();
        path.at(-1)?.daughters.push(category);
        path.at(-1)?.ends.push(position);
      }
    }
    return root;
  }

  /** A tree's rules in a grammar with this start symbol, which is put above a root that differs from it. */
  rulesUnder(startSymbol: string, tree: Tree): RuleOccurrence[] {
    const rules: RuleOccurrence[] = [];
    const root = this.visitRules(tree, (lhs, rhs, start, end) =>
      rules.push({ ...shapeOf(lhs, rhs), start, end }),
    );
    if (!root || root.name === startSymbol) return rules;
    return [
      ...rules,
      { lhs: startSymbol, rhs: [root.name], lexical: false, start: 0, end: rules.at(-1)!.end },
    ];
  }
}
