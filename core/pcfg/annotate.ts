import type { RuleShape } from '../grammar/rule.ts';
import { stripTree } from '../tree/strip.ts';
import { isTag, type Span, type Tree } from '../tree/tree.ts';
import { isMarked, markTree } from './penn-marks.ts';
import type { Category, Training } from './treebank-grammar.ts';

/** The label given to a root that has none. */
export const DEFAULT_ROOT = 'ROOT';

/** A category. There is one object for each, so it can be a key. */
export interface Annotated extends Category {
  /** Its own label and those of the ancestors that it is annotated with, nearest first. */
  readonly lineage: readonly string[];
  /** The categories of its children, by their label: first of phrases, then of tags. */
  readonly below: readonly [Map<string, Annotated>, Map<string, Annotated>];
  /** With `annotations`: the same category without its farthest ancestor. */
  coarser: Annotated | undefined;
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

function marksOf(node: Tree): string {
  return isMarked(node) ? node.marks : '';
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
 * With `annotations`, labels also take the marks of penn-marks.ts.
 * In both models a word beside phrases gets a hidden tag, one for each label that it stands under.
 */
export class Annotator {
  private readonly training: Training;
  private readonly markov: boolean;
  private readonly penn: boolean;
  private readonly kept?: ReadonlySet<string>;
  private readonly categories = new Map<string, Annotated>();
  private readonly classes = new Map<string, boolean>();

  /** With `annotations`, a category that is not among the `kept` ones gives way to one with less context. */
  constructor(training: Training, kept?: readonly Pick<Category, 'name'>[]) {
    this.training = training;
    this.markov = training.model !== 'plain';
    this.penn = this.markov && training.annotations === true;
    if (this.penn && kept) this.kept = new Set(kept.map(({ name }) => name));
  }

  /** Doubles the signs that names are built with, so that no treebank label can pass for a built name. */
  private quote(label: string): string {
    return label.replace(this.penn ? /[@^|~]/g : /[@^|]/g, '$&$&');
  }

  private category(name: string, label: string | null, lineage: readonly string[] = []): Annotated {
    let category = this.categories.get(name);
    if (!category) {
      category = { name, label, lineage, below: [new Map(), new Map()], coarser: undefined };
      this.categories.set(name, category);
    }
    return category;
  }

  private nameOf([label, ...ancestors]: readonly string[], marks = ''): string {
    return [this.quote(label) + marks, ...ancestors.map((ancestor) => this.quote(ancestor))].join('^');
  }

  private annotate(node: Tree, ancestors: readonly string[]): Annotated {
    const { label } = node;
    if (!this.markov) return this.category(label, label);
    const lineage = [label, ...ancestors];
    const category = this.category(this.nameOf(lineage, marksOf(node)), label, lineage);
    if (!this.penn || ancestors.length === 0 || (isTag(node) && ancestors.length === 1)) return category;
    category.coarser ??= this.annotate(node, ancestors.slice(0, -1));
    return this.kept?.has(category.name) === false ? category.coarser : category;
  }

  private child(parent: Annotated, node: Tree): Annotated {
    const tag = isTag(node);
    const known = parent.below[Number(tag)];
    const key = isMarked(node) ? `${node.marks} ${node.label}` : node.label;
    let category = known.get(key);
    if (!category) {
      // Tags take the parent alone: more would spread their words too thin. Prepositions tell where they attach.
      const splitIn = this.penn && node.label === 'IN' && this.training.vertical > 1;
      const depth = splitIn ? 2 : Math.min(this.training.vertical - 1, tag ? 1 : Infinity);
      known.set(key, (category = this.annotate(node, parent.lineage.slice(0, depth))));
    }
    return category;
  }

  private hasClass(tag: string, marks: string): boolean {
    if (!this.kept) return true;
    const stem = this.quote(tag) + marks;
    let has = this.classes.get(stem);
    if (has === undefined) {
      has = this.kept
        .values()
        .some((name) => name.startsWith(stem) && /^($|[~^])/.test(name.slice(stem.length)));
      this.classes.set(stem, has);
    }
    return has;
  }

  private lowest(node: Tree): Tree {
    for (;;) {
      const [only] = node.children;
      if (!this.markov || node.children.length > 1 || typeof only === 'string' || only.label !== node.label)
        return node;
      node = only;
    }
  }

  /** The hidden category for a phrase's daughters up to the one at `at`. */
  private prefix({ node, category, daughters }: Frame, at: number): Annotated {
    const { horizontal } = this.training;
    const stem = isMarked(node) ? this.nameOf(category.lineage, node.soFar[at]) : category.name;
    const from = (first: number): string => {
      let name = `@${stem}`;
      for (let sister = Math.max(0, first); sister <= at; sister++) {
        const child = node.children[sister];
        name += `|${this.quote(daughters[sister].label ?? 'word')}${isMarked(child) ? child.asSister : ''}`;
      }
      return name;
    };
    const first = at + 1 - horizontal;
    const name = from(first);
    const forgets = horizontal > 1 && first >= 0 && this.kept?.has(name) === false;
    return this.category(forgets ? from(first + 1) : name, null);
  }

  private visitPhrase(frame: Frame, visit: RuleVisitor): void {
    const { category, start, daughters, ends } = frame;
    const last = daughters.length - 1;
    if (!this.markov || last < 2) return visit(category, daughters, start, ends[last]);
    let covered = daughters[0];
    for (let at = 1; at < last; at++) {
      const hidden = this.prefix(frame, at);
      visit(hidden, [covered, daughters[at]], start, ends[at]);
      covered = hidden;
    }
    visit(category, [covered, daughters[last]], start, ends[last]);
  }

  /** A tree as it was imported, stripped and marked. Null if stripping leaves nothing. */
  prepare(tree: Tree): Tree | null {
    const stripped = stripTree(tree, this.training.keep);
    if (!stripped) return null;
    const top = this.lowest({ label: stripped.label || DEFAULT_ROOT, children: stripped.children });
    return this.penn ? markTree(top, (tag, marks) => this.hasClass(tag, marks)) : top;
  }

  /** Visits the rules of a tree as it was imported. Gives its root's category, or null if stripping leaves nothing. */
  visitRules(tree: Tree, visit: RuleVisitor): Annotated | null {
    const top = this.prepare(tree);
    return top && this.visitPrepared(top, visit);
  }

  visitPrepared(top: Tree, visit: RuleVisitor): Annotated {
    const root = this.annotate(top, []);
    const path: Frame[] = [{ node: top, category: root, start: 0, daughters: [], ends: [] }];
    let position = 0;
    while (path.length > 0) {
      const frame = path[path.length - 1];
      const { node, category, daughters, ends } = frame;
      const next = daughters.length < node.children.length ? node.children[daughters.length] : undefined;
      if (typeof next === 'string') {
        const tag =
          node.children.length === 1 ? category : this.category(`@word@${this.quote(node.label)}`, null);
        visit(tag, next, position, ++position);
        daughters.push(tag);
        ends.push(position);
      } else if (next && isTag(next)) {
        // Half of all nodes are tags, which need no frame.
        const tag = this.child(category, next);
        visit(tag, next.children[0], position, ++position);
        daughters.push(tag);
        ends.push(position);
      } else if (next) {
        const child: Tree = this.lowest(next);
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
        if (path.length === 0) break;
        path[path.length - 1].daughters.push(category);
        path[path.length - 1].ends.push(position);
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
