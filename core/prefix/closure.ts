import { stronglyConnected } from '../forest/components.ts';

export interface Link {
  readonly from: number;
  readonly to: number;
  readonly weight: number;
}

/** Steps `x[to] += weight * x[from]`. Run in order, they carry a vector along all paths of a graph, loops included. */
export interface Closure {
  readonly from: Int32Array;
  readonly to: Int32Array;
  readonly weights: Float64Array;
}

/** Appends the steps for the links inside one component. False if its loops have no finite sum. */
function eliminate(members: readonly number[], links: readonly Link[], steps: Link[]): boolean {
  const nodes = new Map(
    members.map((node) => [node, { out: new Map<number, number>(), in: new Set<number>() }]),
  );
  const backward: Link[] = [];

  function add(from: number, to: number, weight: number): void {
    const { out } = nodes.get(from)!;
    const old = out.get(to);
    out.set(to, (old ?? 0) + weight);
    if (old === undefined && from !== to) nodes.get(to)!.in.add(from);
  }

  for (const { from, to, weight } of links) add(from, to, weight);
  // Nodes that cause little fill go first (Markowitz 1957).
  for (let allowed = 1; nodes.size > 0; allowed *= 1.5) {
    for (const [node, own] of nodes) {
      if (own.in.size * own.out.size > allowed) continue;
      const loop = own.out.get(node) ?? 0;
      if (!(loop < 1)) return false;
      own.out.delete(node);
      if (loop > 0) steps.push({ from: node, to: node, weight: loop / (1 - loop) });
      for (const [to, weight] of own.out) {
        steps.push({ from: node, to, weight });
        nodes.get(to)!.in.delete(node);
      }
      for (const from of own.in) {
        const { out } = nodes.get(from)!;
        const weight = out.get(node)! / (1 - loop);
        out.delete(node);
        backward.push({ from, to: node, weight });
        for (const [to, onward] of own.out) add(from, to, weight * onward);
      }
      nodes.delete(node);
    }
  }
  for (const step of backward.reverse()) steps.push(step);
  return true;
}

/**
 * (I − W)⁻¹ as a sparse LU factorization, a strongly connected component at a time. The inverse itself would be
 * dense. Weights must not be negative. Null if the sum over paths diverges.
 */
export function closureOf(size: number, links: readonly Link[]): Closure | null {
  const leaving = Map.groupBy(links, ({ from }) => from);
  const successors = (node: number): number[] => leaving.get(node)?.map(({ to }) => to) ?? [];
  const { order, loop } = stronglyConnected(size, leaving.keys(), successors);
  const component = (node: number): number => (loop[node] < 0 ? node : loop[node]);
  const steps: Link[] = [];
  for (const [head, members] of Map.groupBy(order.toReversed(), component)) {
    const own = members.flatMap((node) => leaving.get(node) ?? []);
    const inner = own.filter(({ to }) => component(to) === head);
    if (inner.length > 0 && !eliminate(members, inner, steps)) return null;
    for (const link of own) if (component(link.to) !== head) steps.push(link);
  }
  return {
    from: Int32Array.from(steps, ({ from }) => from),
    to: Int32Array.from(steps, ({ to }) => to),
    weights: Float64Array.from(steps, ({ weight }) => weight),
  };
}
