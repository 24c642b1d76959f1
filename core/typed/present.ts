import type { Node } from '../features/node.ts';
import type { Structure, StructureNode } from '../features/structure.ts';
import { numberIn } from '../numbering.ts';
import type { Notation } from './descriptions.ts';
import { Opener } from './nodes.ts';
import type { Signature } from './typed-unifier.ts';

type Types = Signature & Partial<Pick<Notation, 'lists'>>;

/** Past this many nodes, the rest stay closed. */
const MOST_NODES = 200_000;

/** Structures as plain data in one table, with every constraint spelled out. A string's type has its quotes. */
export function presentAll(
  types: Types,
  roots: readonly Node[],
): { nodes: StructureNode[]; roots: number[] } {
  const opener = new Opener(types.constraintOf);
  const indices = new Map<Node, number>();
  const indexOf = (node: Node): number => numberIn(indices, node);
  const tops = roots.map(indexOf);
  const nodes: StructureNode[] = [];
  const empty = types.lists?.null;
  for (const node of indices.keys()) {
    const { labels, children } = indices.size < MOST_NODES ? opener.open(node) : node;
    const arcs = labels.map(
      (label, at) => [types.vocabulary.features[label], indexOf(children[at])] as const,
    );
    const endsList = empty !== undefined && types.hierarchy.subsumes(empty, node.flags);
    nodes.push({
      kind: 'complex',
      type: types.hierarchy.nameOf(node.flags),
      arcs,
      ...(endsList && { endsList }),
    });
  }
  return { nodes, roots: tops };
}

export function present(types: Types, root: Node): Structure {
  return { nodes: presentAll(types, [root]).nodes, root: 0 };
}

/** A structure on one line of TDL. A closed node is written as its type, which says the same. */
export function tdlText({ hierarchy, vocabulary }: Signature, root: Node): string {
  const arcsTo = new Map([[root, 1]]);
  for (const { children } of arcsTo.keys())
    for (const child of children) arcsTo.set(child, (arcsTo.get(child) ?? 0) + 1);
  const tags = new Map<Node, string>();
  const write = (node: Node): string => {
    if (tags.has(node)) return tags.get(node)!;
    let text = hierarchy.nameOf(node.flags);
    if (arcsTo.get(node)! > 1) text = `${tags.set(node, `#${tags.size + 1}`).get(node)!} & ${text}`;
    node.labels.forEach(
      (label, at) =>
        (text += `${at === 0 ? ' & [' : ','} ${vocabulary.features[label]} ${write(node.children[at])}`),
    );
    return node.labels.length > 0 ? `${text} ]` : text;
  };
  return write(root);
}
