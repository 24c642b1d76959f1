import type { Node } from '../features/node.ts';
import type { Conjunction, Term } from '../tdl/syntax.ts';
import { TOP } from './hierarchy.ts';
import { closed } from './nodes.ts';
import type { Signature, TypedUnifier } from './typed-unifier.ts';

/** Why a description has no structure. Without a message, the cause has been reported elsewhere. */
export class IllFormed extends Error {
  readonly code: string;

  constructor(code: string, message = '') {
    super(message);
    this.code = code;
  }
}

/** What reading descriptions needs to know of a grammar. */
export interface Notation extends Signature {
  /** For each feature, the most general type that has it. */
  readonly introducers: readonly (number | undefined)[];
  readonly lists: Readonly<Record<'list' | 'cons' | 'null' | 'difference', number | undefined>>;
  /** Whether the name's definition was faulty, and has been reported. */
  readonly isBroken: (name: string) => boolean;
  readonly label: (feature: string) => number;
}

const at = (path: readonly string[]): string =>
  path.length > 0 ? ` at ${path.join('.').toUpperCase()}` : '';

/** Adds TDL descriptions to a node by unification, so that the structure is well formed after every step. */
export class Describer {
  private readonly notation: Notation;
  private readonly unifier: TypedUnifier;
  private readonly path: string[] = [];
  private tags = new Map<string, Node>();

  constructor(notation: Notation, unifier: TypedUnifier) {
    this.notation = notation;
    this.unifier = unifier;
  }

  /** Tags hold within one call. */
  describe(root: Node, terms: Conjunction): void {
    this.tags = new Map();
    this.conjoin(root, terms);
  }

  finish(root: Node): Node {
    const result = this.unifier.result(root, true);
    if (result) return result;
    throw new IllFormed('cycle', `the structure holds itself${at(this.unifier.cycle(root))}`);
  }

  /** `cause` says what brought `added`, if that is not plain from the clash. */
  unify(node: Node, added: Node, cause = ''): void {
    if (this.unifier.unify(node, added)) return;
    const { path, left, right } = this.unifier.clash();
    throw new IllFormed('clash', `${left} and ${right} do not unify${at([...this.path, ...path])}${cause}`);
  }

  private conjoin(node: Node, terms: Conjunction): void {
    for (const term of terms) this.add(node, term);
  }

  private add(node: Node, term: Term): void {
    const { hierarchy } = this.notation;
    switch (term.kind) {
      case 'type':
        return this.narrow(node, this.typeNamed(term.name));
      case 'string':
        return this.narrow(node, hierarchy.string(term.name));
      case 'tag': {
        const known = this.tags.get(term.name.toLowerCase());
        return known
          ? this.unify(known, node, ` (#${term.name})`)
          : void this.tags.set(term.name.toLowerCase(), node);
      }
      case 'matrix':
        for (const [path, value] of term.pairs) {
          this.conjoin(
            path.reduce((above, feature) => this.descend(above, feature), node),
            value,
          );
          this.path.length -= path.length;
        }
        return;
      case 'list':
        return this.addList(node, term.items, (end) => {
          if (!term.tail) this.narrow(end, this.listType('null'));
          else if (term.tail.length === 0) this.narrow(end, this.listType('list'));
          else this.conjoin(end, term.tail);
        });
      case 'difference-list': {
        this.narrow(node, this.listType('difference'));
        const last = this.descend(node, 'LAST');
        this.path.pop();
        this.addList(this.descend(node, 'LIST'), term.items, (end) => this.unify(end, last));
        this.path.pop();
      }
    }
  }

  private addList(list: Node, items: readonly Conjunction[], finish: (end: Node) => void): void {
    for (const item of items) {
      this.narrow(list, this.listType('cons'));
      this.conjoin(this.descend(list, 'FIRST'), item);
      this.path.pop();
      list = this.descend(list, 'REST');
    }
    finish(list);
    this.path.length -= items.length;
  }

  private typeNamed(name: string): number {
    const type = this.notation.hierarchy.find(name);
    if (type !== undefined) return type;
    throw new IllFormed(
      'undefined',
      this.notation.isBroken(name) ? '' : `there is no type ${name}${at(this.path)}`,
    );
  }

  private listType(kind: keyof Notation['lists']): number {
    const type = this.notation.lists[kind];
    if (type !== undefined) return type;
    const setting = kind === 'difference' ? 'diff-list' : kind;
    throw new IllFormed(
      'undefined',
      `the list${at(this.path)} needs a type that the grammar lacks (${setting}-type)`,
    );
  }

  private narrow(node: Node, type: number, cause?: string): void {
    if (!this.notation.hierarchy.subsumes(type, this.unifier.resolve(node).newFlags))
      this.unify(node, closed(type), cause);
  }

  /** Gives the node the type that has the feature, and the feature's value. Adds the feature to the path. */
  private descend(node: Node, feature: string): Node {
    const { unifier, notation } = this;
    const label = notation.label(feature);
    if (!unifier.resolve(node).newLabels.includes(label)) {
      const introducer = notation.introducers[label] ?? TOP;
      if (introducer === TOP)
        throw new IllFormed('feature', `no type has the feature ${feature.toUpperCase()}${at(this.path)}`);
      const owner = notation.hierarchy.names[introducer];
      this.narrow(node, introducer, ` (the feature ${feature.toUpperCase()} belongs to ${owner})`);
      const { newLabels, newFlags } = unifier.resolve(node);
      if (newLabels.length === 0) this.unify(node, unifier.constraint(newFlags));
    }
    const { newLabels, newChildren } = unifier.resolve(node);
    const child = newChildren.at(newLabels.indexOf(label));
    // Only a string, or a type whose feature has two introducers, can lack it by now.
    if (!child || !newLabels.includes(label))
      throw new IllFormed('feature', `there is no place for ${feature.toUpperCase()}${at(this.path)}`);
    this.path.push(feature);
    return child;
  }
}
