export interface Components {
  /** The reachable nodes, each after all that it leads to outside its own component. Components are contiguous. */
  readonly order: readonly number[];
  /** For a node on a cycle, one node of its component; else -1. */
  readonly loop: Int32Array;
}

/** Strongly connected components (Tarjan 1972), without recursion. */
export function stronglyConnected(
  size: number,
  roots: Iterable<number>,
  successors: (node: number) => readonly number[],
): Components {
  const DONE = size + 1;
  const visit = new Int32Array(size);
  const low = new Int32Array(size);
  const loop = new Int32Array(size).fill(-1);
  const order: number[] = [];
  const open: number[] = [];
  const path: { node: number; next: readonly number[]; at: number }[] = [];
  let visits = 0;

  function enter(node: number): void {
    visit[node] = low[node] = ++visits;
    open.push(node);
    path.push({ node, next: successors(node), at: 0 });
  }

  function close(head: number): void {
    const cyclic = open[open.length - 1] !== head;
    for (let member = -1; member !== head;) {
      member = open.pop()!;
      if (cyclic) loop[member] = head;
      low[member] = DONE;
      order.push(member);
    }
  }

  for (const root of roots) {
    if (visit[root] === 0) enter(root);
    while (path.length > 0) {
      const frame = path[path.length - 1];
      const { node } = frame;
      if (frame.at === frame.next.length) {
        path.pop();
        if (low[node] === visit[node]) close(node);
        continue;
      }
      const next = frame.next[frame.at];
      if (visit[next] === 0) {
        enter(next);
        continue;
      }
      if (next === node) loop[node] = node;
      low[node] = Math.min(low[node], low[next]);
      frame.at++;
    }
  }
  return { order, loop };
}
