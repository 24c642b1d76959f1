import { emptyNode, toStructure } from './convert.ts';
import type { Node } from './node.ts';
import type { Clash, Demand, Structure, StructureNode, Term } from './structure.ts';
import { Unifier } from './unifier.ts';

/**
 * Builds a structure from equations. Make small pieces, then `equate` them: `<a b> = x` is
 * `equate(root, path(['a', 'b'], atom('x')))`. After a clash the builder is spent.
 */
export class StructureBuilder {
  private readonly unifier = new Unifier();

  private make(value: StructureNode, children: readonly Node[] = []): Node {
    const node = emptyNode(value, this.unifier.vocabulary, true);
    if (children.length > 0) node.children = children;
    return node;
  }

  variable(demand?: Demand): Node {
    return this.make({ kind: 'complex', arcs: [], demand });
  }

  atom(value: string, options: { unique?: true; demand?: Demand } = {}): Node {
    return this.make({ kind: 'atom', value, ...options });
  }

  choice(values: readonly string[], negated: boolean, demand?: Demand): Node {
    return this.make({ kind: 'choice', values, negated, demand });
  }

  set(members: readonly Node[]): Node {
    return this.make({ kind: 'set', members: [] }, members);
  }

  term(term: Term, args: readonly Node[]): Node {
    return this.make({ kind: 'term', term, args: [] }, args);
  }

  /** A new node with `end` at the end of a path. `demand` goes on that node and those along the way. */
  path(features: readonly string[], end: Node, demand?: Demand): Node {
    return features.reduceRight((child, feature) => {
      const node = this.make({ kind: 'complex', arcs: [], demand }, [child]);
      node.labels = [this.unifier.vocabulary.label(feature)];
      return node;
    }, end);
  }

  /** Null if the two unify. */
  equate(left: Node, right: Node): Clash | null {
    return this.unifier.unify(left, right) ? null : this.unifier.clash();
  }

  finish(root: Node): Structure {
    return toStructure(this.unifier.snapshot(root), this.unifier.vocabulary);
  }
}
