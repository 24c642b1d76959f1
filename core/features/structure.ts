import { numberIn } from '../numbering.ts';

/** An expression, such as a lambda term or a concatenation, whose variables `?0`, `?1`, … are a node's `args`. */
export interface Term {
  readonly kind: 'lambda' | 'concatenation';
  readonly text: string;
}

/**
 * A node that a constraining equation mentions and nothing has defined. It is no part of the structure yet.
 * Something must define it if it is `required`, nothing may if it is `forbidden`, and otherwise it is `allowed`,
 * but only with a value that fits.
 */
export type Demand = 'required' | 'allowed' | 'forbidden';

export type Value =
  /** With no arcs and no type, a variable: it unifies with anything. Only a typed grammar's nodes have a `type`. */
  | {
      readonly kind: 'complex';
      readonly arcs: readonly (readonly [feature: string, node: number])[];
      readonly type?: string;
      /** Its type is the empty list, or one below that. */
      readonly endsList?: true;
    }
  /** A `unique` atom is an LFG semantic form: it unifies with no other, however it is spelled. */
  | { readonly kind: 'atom'; readonly value: string; readonly unique?: true }
  /** One of these atoms, or if `negated` anything but these. */
  | { readonly kind: 'choice'; readonly values: readonly string[]; readonly negated: boolean }
  /** Two sets unify to their union. */
  | { readonly kind: 'set'; readonly members: readonly number[] }
  | { readonly kind: 'term'; readonly term: Term; readonly args: readonly number[] };

export type StructureNode = Value & { readonly demand?: Demand };

/**
 * A feature structure as plain data: a table of nodes that refer to each other by index, so it may be reentrant,
 * cyclic or very deep. Atoms have no identity: that two paths lead to one atom's node means only that they are equal.
 */
export interface Structure {
  readonly nodes: readonly StructureNode[];
  readonly root: number;
}

/** Where two structures fail to unify, and the two values there in short. */
export interface Clash {
  readonly path: readonly string[];
  readonly left: string;
  readonly right: string;
}

export function childrenOf(node: Value): readonly number[] {
  if (node.kind === 'complex') return node.arcs.map(([, child]) => child);
  return node.kind === 'set' ? node.members : node.kind === 'term' ? node.args : [];
}

/** The index of the node at the end of a path, if there is one. */
export function follow({ nodes, root }: Structure, path: readonly string[]): number | undefined {
  let index: number | undefined = root;
  for (const feature of path) {
    const node: StructureNode = nodes[index];
    index = node.kind === 'complex' ? node.arcs.find(([name]) => name === feature)?.[1] : undefined;
    if (index === undefined) break;
  }
  return index;
}

/** The atom at the end of a path, if there is one. */
export function atomAt(structure: Structure, path: readonly string[]): string | undefined {
  const index = follow(structure, path);
  const node = index === undefined ? undefined : structure.nodes[index];
  return node?.kind === 'atom' ? node.value : undefined;
}

/** The same value with other children. */
export function withChildren(node: StructureNode, replace: (child: number) => number): StructureNode {
  if (node.kind === 'complex')
    return { ...node, arcs: node.arcs.map(([name, child]) => [name, replace(child)]) };
  if (node.kind === 'set') return { ...node, members: node.members.map(replace) };
  return node.kind === 'term' ? { ...node, args: node.args.map(replace) } : node;
}

/** Only the nodes below the root, which becomes node 0. */
export function compact({ nodes, root }: Structure): Structure {
  const indices = new Map([[root, 0]]);
  const indexOf = (node: number): number => numberIn(indices, node);
  const kept: StructureNode[] = [];
  for (const node of indices.keys()) kept.push(withChildren(nodes[node], indexOf));
  return { nodes: kept, root: 0 };
}
