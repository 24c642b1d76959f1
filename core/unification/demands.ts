import { COMPLEX, type Node, REQUIRED, SET } from '../features/node.ts';

/** The nodes below a root. With `byPaths`, only those that a path leads to, which are all that can still change. */
export function nodesBelow(root: Node, byPaths: boolean): Set<Node> {
  const nodes = new Set([root]);
  for (const node of nodes)
    if (!(byPaths && node.kind === SET)) for (const child of node.children) nodes.add(child);
  return nodes;
}

export function isUnmet({ flags }: Node): boolean {
  return (flags & REQUIRED) !== 0;
}

/** The shortest path to a required value that nothing has defined and that is not among `pending`. Null if there is none. */
export function unmetDemand(root: Node, pending: ReadonlySet<Node>): { labels: number[]; node: Node } | null {
  const steps = new Map<Node, { from: Node; label: number | undefined } | null>([[root, null]]);
  for (const node of steps.keys()) {
    if (isUnmet(node) && !pending.has(node)) {
      const labels: number[] = [];
      for (let step = steps.get(node); step; step = steps.get(step.from))
        if (step.label !== undefined) labels.push(step.label);
      return { labels: labels.reverse(), node };
    }
    node.children.forEach((child, at) => {
      if (!steps.has(child))
        steps.set(child, { from: node, label: node.kind === COMPLEX ? node.labels[at] : undefined });
    });
  }
  return null;
}
