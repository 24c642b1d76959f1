import { InputError } from '../../errors.ts';
import type { Node } from '../../features/node.ts';
import type { Structure } from '../../features/structure.ts';
import { IllFormed } from '../descriptions.ts';
import { closed, Opener } from '../nodes.ts';
import { present, tdlText } from '../present.ts';
import type { Signature } from '../typed-unifier.ts';

/** Past this many nodes, the rest are written as their types, which says the same. */
const MOST_NODES = 50_000;

/** A structure with every type's constraint spelled out. */
export interface Spelled {
  readonly structure: Structure;
  /** On one line of TDL. */
  readonly text: string;
}

export function spelled(types: Signature, root: Node): Spelled {
  const opener = new Opener(types.constraintOf);
  const copies = new Map<Node, Node>();
  const copyOf = (node: Node): Node => copies.get(node) ?? copies.set(node, closed(node.flags)).get(node)!;
  const top = copyOf(root);
  for (const [node, copy] of copies) {
    const { labels, children } = copies.size < MOST_NODES ? opener.open(node) : node;
    copy.labels = labels;
    copy.children = children.map(copyOf);
  }
  return { structure: present(types, root), text: tdlText(types, top) };
}

/** Turns what is ill formed into an error of the input called `name`. */
export function blaming<T>(name: string, work: () => T): T {
  try {
    return work();
  } catch (fault) {
    if (!(fault instanceof IllFormed)) throw fault;
    throw new InputError(fault.message || 'it needs a type whose definition has an error', { file: name });
  }
}
