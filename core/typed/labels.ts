import { COMPLEX, newVisit, Node } from '../features/node.ts';
import type { Sources } from '../tdl/sources.ts';
import { BOTTOM, isString } from './hierarchy.ts';
import { Opener } from './nodes.ts';
import type { Instance, TypedRule } from './rules.ts';
import type { TypeSystem } from './type-system.ts';
import { TypedUnifier } from './typed-unifier.ts';
import type { Reading } from './unpacker.ts';

interface Template {
  readonly text: string;
  readonly structure: Node;
  /** It is named for its label, and must subsume a node. Any other need only unify with it. */
  readonly simple?: boolean;
}

const USUAL_FEATURES = ['LABEL-NAME', 'LNAME'];
const USUAL_GAP_PATHS = ['SYNSEM NON-LOCAL SLASH LIST FIRST', 'SYNSEM NONLOC SLASH LIST FIRST'];
const USUAL_LOCAL_PATH = 'SYNSEM LOCAL';
const LIST_FEATURES = ['ARGS', 'FIRST', 'REST', 'LIST', 'LAST'];

/** Names tree nodes by the first of the grammar's label templates that fits, as the LKB does. */
export class Labels {
  private readonly types: TypeSystem;
  private readonly unifier: TypedUnifier;
  private readonly templates: Template[];
  /** These add the label of a gap, as in `S/NP`. */
  private readonly metas: (Template & { suffix: string })[];
  private readonly gapPaths: number[][];
  private readonly localPath: number[];
  /** The features that can bear on a label. Structures are cut down to these, which leaves them small. */
  private readonly telling: Set<number>;
  private readonly constraints = new Map<number, Node>();
  /** Where each template last failed, which is where it is likeliest to fail again. */
  private readonly lastClash = new Map<Node, readonly number[]>();
  private readonly rules = new Map<TypedRule, Node>();

  constructor(sources: Sources, types: TypeSystem, instances: readonly Instance[]) {
    this.types = types;
    this.unifier = new TypedUnifier({ ...types, constraintOf: this.constraintOf });
    const pathsOf = (setting: string, usual: string[]): number[][] =>
      (sources.values(setting).length > 0 ? [sources.values(setting).join(' ')] : usual).map((path) =>
        path.split(/[ .]/).map(types.label),
      );
    const namePaths = pathsOf('label-path', USUAL_FEATURES);
    this.gapPaths = pathsOf('recursive-label-path-in-sign', USUAL_GAP_PATHS);
    [this.localPath] = pathsOf('recursive-label-path-in-label', [USUAL_LOCAL_PATH]);
    const affixes = ['META-PREFIX', 'META-SUFFIX'].map(types.label);
    const [templates, metas]: [Template[], typeof this.metas] = [[], []];
    for (const { name, structure, definition } of instances) {
      const textAt = (path: number[]): string | undefined => {
        const type = new Opener(types.constraintOf).follow(structure, path)?.flags ?? 0;
        return isString(type) ? types.hierarchy.textOf(type) : undefined;
      };
      const [prefix, suffix = ''] = affixes.map((label) => textAt([label]));
      const text = namePaths.map(textAt).find((found) => found !== undefined);
      if (prefix !== undefined) metas.push({ text: prefix, suffix, structure });
      else if (text !== undefined) templates.push({ text, structure });
      else if (/(labels|nodes)\.tdl$/.test(definition.file))
        templates.push({ text: name.toUpperCase(), structure, simple: true });
    }
    this.telling = new Set([...LIST_FEATURES.map(types.label), ...this.gapPaths.flat()]);
    for (const { structure } of [...templates, ...metas]) this.markTelling(structure, new Map());
    const cut = <T extends Template>(each: T): T => ({ ...each, structure: this.cut(each.structure) });
    [this.templates, this.metas] = [templates.map(cut), metas.map(cut)];
  }

  /** The label of a sign on its own. */
  of(sign: Node): string | undefined {
    return this.templates.length > 0 ? this.match(this.cut(sign)) : undefined;
  }

  /** A node's label also heeds what the rules above it say: only the filler tells what a gap is. */
  inTree(top: Reading): Map<Reading, string | undefined> {
    const labels = new Map<Reading, string | undefined>();
    const pending = this.templates.length > 0 ? [[top, this.cut(top.structure)] as const] : [];
    for (const [reading, sign] of pending) {
      labels.set(reading, this.match(sign));
      const own = reading.daughters.map(({ structure }) => this.cut(structure));
      const placed = (reading.rule && this.placed(reading.rule, sign, own)) ?? own;
      reading.daughters.forEach((daughter, at) => pending.push([daughter, placed[at]]));
    }
    return labels;
  }

  /** The daughters, with what the rule and its mother add to them. */
  private placed(rule: TypedRule, mother: Node, daughters: readonly Node[]): Node[] | undefined {
    const { unifier } = this;
    const places = (root: Node): Node[] =>
      rule.paths.map((path) => path.reduce((node, label) => node.child(label)!, root));
    if (!this.rules.has(rule)) this.rules.set(rule, this.cut(rule.structure));
    const whole = this.rules.get(rule)!;
    unifier.reset();
    const fits =
      places(whole).every((place, at) => unifier.unify(place, daughters[at])) && unifier.unify(whole, mother);
    const result = fits && unifier.result(whole, true);
    return result ? places(result) : undefined;
  }

  /** Marks the features under which a template says more than their types do, and tells if there are any. */
  private markTelling(node: Node, seen: Map<Node, boolean>): boolean {
    if (seen.has(node)) return seen.get(node)!;
    const { introducers, constraintOf } = this.types;
    const telling = node.labels.filter((label, at) => {
      const usual = constraintOf(introducers[label] ?? node.flags).child(label);
      return this.markTelling(node.children[at], seen) || node.children[at].flags !== usual?.flags;
    });
    for (const label of telling) this.telling.add(label);
    return seen.set(node, telling.length > 0).get(node)!;
  }

  private cut(root: Node): Node {
    const [visit, copies]: [number, Node[]] = [newVisit(), []];
    const copyOf = (node: Node): Node => {
      if (node.visit === visit) return copies[node.number];
      const copy = new Node(COMPLEX, null, node.flags, true);
      node.visit = visit;
      node.number = copies.push(copy) - 1;
      if (node.labels.length === 0) return copy;
      const [labels, children]: [number[], Node[]] = [[], []];
      node.labels.forEach((label, at) => {
        if (!this.telling.has(label)) return;
        labels.push(label);
        children.push(copyOf(node.children[at]));
      });
      copy.labels = labels;
      copy.children = children;
      return copy;
    };
    return copyOf(root);
  }

  private readonly constraintOf = (type: number): Node => {
    if (!this.constraints.has(type)) this.constraints.set(type, this.cut(this.types.constraintOf(type)));
    return this.constraints.get(type)!;
  };

  /** A template is of a type of its own, so only its features are compared. */
  private unifies(template: Node, sign: Node): boolean {
    const { unifier } = this;
    if (this.clashesAt(this.lastClash.get(template) ?? [], template, sign)) return false;
    unifier.reset();
    return template.labels.every((label, at) => {
      const value = sign.child(label);
      if (!value || unifier.unify(template.children[at], value)) return true;
      this.lastClash.set(template, [label, ...unifier.failurePath()]);
      return false;
    });
  }

  private clashesAt(path: readonly number[], template: Node | undefined, sign: Node | undefined): boolean {
    for (const label of path) [template, sign] = [template?.child(label), sign?.child(label)];
    return (
      path.length > 0 &&
      !!template &&
      !!sign &&
      this.types.hierarchy.meet(template.flags, sign.flags) === BOTTOM
    );
  }

  private subsumes(general: Node, node: Node | undefined, opener: Opener, images: Map<Node, Node>): boolean {
    // Only a deleted daughter can be missing.
    if (!node) return true;
    if (images.has(general)) return images.get(general) === node;
    images.set(general, node);
    return (
      this.types.hierarchy.subsumes(general.flags, node.flags) &&
      general.labels.every((label, at) =>
        this.subsumes(general.children[at], opener.follow(node, [label]), opener, images),
      )
    );
  }

  /** A difference list's first item is its own only if the list does not end there. */
  private gapOf(sign: Node, opener: Opener): Node | undefined {
    const [list, last] = ['LIST', 'LAST'].map(this.types.label);
    for (const path of this.gapPaths) {
      const holder = opener.follow(sign, path.slice(0, path.lastIndexOf(list)));
      const end = opener.follow(holder, [last]);
      const gap = (!end || end !== opener.follow(holder, [list])) && opener.follow(sign, path);
      if (gap) return opener.open(gap);
    }
    return undefined;
  }

  private match(sign: Node): string | undefined {
    const opener = new Opener(this.constraintOf);
    const open = opener.open(sign);
    const text = this.templates.find(({ structure, simple }) =>
      simple ? this.subsumes(structure, sign, opener, new Map()) : this.unifies(structure, open),
    )?.text;
    const gap = this.metas.length > 0 && this.gapOf(sign, opener);
    const meta = gap && this.metas.find(({ structure }) => this.unifies(structure, open));
    if (text === undefined || !gap || !meta) return text;
    const inner = this.templates.find(({ structure }) => {
      const local = opener.follow(structure, this.localPath);
      return local && local.labels.length > 0 && this.unifies(local, gap);
    });
    return text + meta.text + (inner?.text ?? '?') + meta.suffix;
  }
}
