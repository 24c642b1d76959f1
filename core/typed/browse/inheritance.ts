import type { Node } from '../../features/node.ts';
import { closed, Opener } from '../nodes.ts';
import type { TypeSystem } from '../type-system.ts';
import { TypedUnifier } from '../typed-unifier.ts';

/** One thing that a type's constraint says: that a path has a type, or that it shares its value with another. */
export interface Fact {
  readonly path: readonly string[];
  readonly value: string;
  /** The shortest path to the same value. With it, the fact is the sharing. */
  readonly sameAs?: readonly string[];
  /** `combined`: no one supertype says it, but it follows from them together. */
  readonly origin: 'own' | 'inherited' | 'combined';
  /** The most general supertypes that say it, or the parents that are combined. */
  readonly from: readonly string[];
}

/** What the parents' constraints add up to. Their greatest lower bound would not do: it may be the type itself. */
function inheritedBy(types: TypeSystem, type: number, parents: readonly number[]): Node {
  if (parents.length === 0) return closed(0);
  const unifier = new TypedUnifier(types);
  unifier.reset();
  const [first, ...others] = parents.map((parent) => unifier.resolve(unifier.constraint(parent)));
  for (const node of [first, ...others]) node.newFlags = type;
  for (const other of others) unifier.unify(first, other);
  return unifier.result(first, true)!;
}

/** For each node, the shortest path to it. */
function homesIn(root: Node): Map<Node, readonly number[]> {
  const homes = new Map<Node, readonly number[]>([[root, []]]);
  for (const [{ labels, children }, path] of homes) {
    children.forEach((child, at) => homes.has(child) || homes.set(child, [...path, labels[at]]));
  }
  return homes;
}

/** A type's full constraint in preorder. A value that says no more than its own type does is not gone into. */
export function factsOf(types: TypeSystem, type: number): Fact[] {
  const { hierarchy, vocabulary, constraintOf } = types;
  const hasFeatures = (each: number): boolean => constraintOf(each).labels.length > 0;
  const parents = hierarchy.parents[type].filter(hasFeatures);
  const above = [...hierarchy.ancestors(type)].slice(1).filter(hasFeatures);
  const inherited = inheritedBy(types, type, parents);
  const opener = new Opener(constraintOf);
  const homes = homesIn(constraintOf(type));
  const namesOf = (some: readonly number[]): string[] => some.map((each) => hierarchy.names[each]);
  const spell = (path: readonly number[]): string[] => path.map((label) => vocabulary.features[label]);

  function originOf(holds: (root: Node) => boolean): Pick<Fact, 'origin' | 'from'> {
    if (!holds(inherited)) return { origin: 'own', from: [] };
    const holders = new Set(above.filter((each) => holds(constraintOf(each))));
    const first = [...holders].filter(
      (each) => !hierarchy.parents[each].some((parent) => holders.has(parent)),
    );
    return first.length > 0
      ? { origin: 'inherited', from: namesOf(first) }
      : { origin: 'combined', from: namesOf(parents) };
  }

  const facts: Fact[] = [];
  function list(node: Node): void {
    node.children.forEach((child, at) => {
      const [path, home] = [[...homes.get(node)!, node.labels[at]], homes.get(child)!];
      const isHome = home.join() === path.join();
      const origin = originOf((root) => {
        const found = opener.follow(root, path);
        return isHome ? found?.flags === child.flags : !!found && found === opener.follow(root, home);
      });
      const value = hierarchy.nameOf(child.flags);
      facts.push({ path: spell(path), value, ...(!isHome && { sameAs: spell(home) }), ...origin });
      if (isHome) list(child);
    });
  }
  list(constraintOf(type));
  return facts;
}
