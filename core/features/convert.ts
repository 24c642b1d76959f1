/** Between structures as plain data and the unifier's nodes. */
import { numberIn } from '../numbering.ts';
import {
  ATOM,
  COMPLEX,
  FORBIDDEN,
  Node,
  NONE_OF,
  ONE_OF,
  REQUIRED,
  SET,
  STUB,
  TERM,
  UNDEFINED,
  UNIQUE,
  type Vocabulary,
} from './node.ts';
import type { Demand, Structure, StructureNode, Term, Value } from './structure.ts';

const DEMANDS: Record<Demand, number> = {
  required: UNDEFINED | REQUIRED,
  allowed: UNDEFINED,
  forbidden: UNDEFINED | FORBIDDEN,
};

/** A node for a value, still without its children. */
export function emptyNode(value: StructureNode, vocabulary: Vocabulary, reusable: boolean): Node {
  const flags = value.demand ? DEMANDS[value.demand] : 0;
  if (value.kind === 'atom') {
    if (flags === 0 && !value.unique) return vocabulary.atom(value.value);
    return new Node(ATOM, value.value, flags | (value.unique ? UNIQUE : 0), reusable);
  }
  if (value.kind === 'choice') {
    const values = [...new Set(value.values)].sort();
    if (value.negated || values.length !== 1)
      return new Node(value.negated ? NONE_OF : ONE_OF, values, flags, reusable);
    return emptyNode({ kind: 'atom', value: values[0], demand: value.demand }, vocabulary, reusable);
  }
  if (value.kind === 'term') return new Node(TERM, value.term, flags, reusable);
  return new Node(value.kind === 'set' ? SET : COMPLEX, null, flags, reusable);
}

export function toNode({ nodes, root }: Structure, vocabulary: Vocabulary, reusable = true): Node {
  const made = nodes.map((value) => emptyNode(value, vocabulary, reusable));
  nodes.forEach((value, index) => {
    const node = made[index];
    if (value.kind === 'complex' && value.arcs.length > 0) {
      const arcs = value.arcs.map(([feature, child]) => ({ label: vocabulary.label(feature), child }));
      arcs.sort((a, b) => a.label - b.label);
      node.labels = arcs.map(({ label }) => label);
      node.children = arcs.map(({ child }) => made[child]);
    } else if (value.kind === 'set' || value.kind === 'term') {
      node.children = (value.kind === 'set' ? value.members : value.args).map((child) => made[child]);
    }
  });
  return made[root];
}

function valueOf(
  { kind, payload, flags, labels }: Node,
  children: number[],
  { features }: Vocabulary,
): Value {
  if (kind === ATOM)
    return { kind: 'atom', value: payload as string, ...(flags & UNIQUE && { unique: true }) };
  if (kind === STUB) return { kind: 'atom', value: '…' };
  if (kind === SET) return { kind: 'set', members: [...new Set(children)] };
  if (kind === TERM) return { kind: 'term', term: payload as Term, args: children };
  if (kind !== COMPLEX) return { kind: 'choice', values: payload as string[], negated: kind === NONE_OF };
  const arcs = labels.map((label, at): [string, number] => [features[label], children[at]]);
  return { kind: 'complex', arcs: arcs.sort(([a], [b]) => (a < b ? -1 : 1)) };
}

/** One table for all these nodes, which are its first entries unless some are the same. Features are sorted. */
export function toTable(
  roots: readonly Node[],
  vocabulary: Vocabulary,
): { nodes: StructureNode[]; roots: number[] } {
  const indices = new Map<Node, number>();
  const indexOf = (node: Node): number => numberIn(indices, node);
  const rootIndices = roots.map(indexOf);
  const nodes: StructureNode[] = [];
  for (const node of indices.keys()) {
    const value = valueOf(node, node.children.map(indexOf), vocabulary);
    const demand = node.flags & REQUIRED ? 'required' : node.flags & FORBIDDEN ? 'forbidden' : 'allowed';
    nodes.push(node.flags & UNDEFINED ? { ...value, demand } : value);
  }
  return { nodes, roots: rootIndices };
}

export function toStructure(root: Node, vocabulary: Vocabulary): Structure {
  return { nodes: toTable([root], vocabulary).nodes, root: 0 };
}
