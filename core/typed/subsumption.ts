import { newVisit, type Node } from '../features/node.ts';
import type { Hierarchy } from './hierarchy.ts';

export const SUBSUMES = 1;
export const SUBSUMED = 2;

/**
 * Tests both directions in one walk (Oepen and Carroll 2000), and gives those that hold as bits. It never opens a
 * closed node, so it may miss a subsumption, but it claims no false one. It spends any unifier's generation.
 */
export function subsumption(hierarchy: Hierarchy, first: Node, second: Node): number {
  const mark = -newVisit();
  let holds = SUBSUMES | SUBSUMED;
  // `forward` is a node's image in the second structure, and `copy` its image in the first. A shared node has both.
  const touch = (node: Node): void => {
    if (node.generation === mark) return;
    node.generation = mark;
    node.forward = node.copy = null;
  };
  const walk = (a: Node, b: Node): void => {
    touch(a);
    touch(b);
    if (a.forward === b && b.copy === a) return;
    if (a.forward && a.forward !== b) holds &= ~SUBSUMES;
    if (b.copy && b.copy !== a) holds &= ~SUBSUMED;
    a.forward = b;
    b.copy = a;
    if (a.flags !== b.flags) {
      const met = hierarchy.meet(a.flags, b.flags);
      holds &= met === b.flags ? SUBSUMES : met === a.flags ? SUBSUMED : 0;
    }
    let j = 0;
    for (let i = 0; i < a.labels.length && holds !== 0; i++) {
      for (; j < b.labels.length && b.labels[j] < a.labels[i]; j++) holds &= ~SUBSUMED;
      if (j < b.labels.length && b.labels[j] === a.labels[i]) walk(a.children[i], b.children[j++]);
      else holds &= ~SUBSUMES;
    }
    if (j < b.labels.length) holds &= ~SUBSUMED;
  };
  walk(first, second);
  return holds;
}
