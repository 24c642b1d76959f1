export interface Components {
  /** The reachable nodes, each after all that it leads to outside its own component. Components are contiguous. */
  readonly order: readonly number[];
  /** For a node on a cycle, one node of its component; else -1. */
  readonly loop: Int32Array;
}

/** Strongly connected components (Tarjan 1972), without recursion. */
export function componentsOf(
  size: number,
  roots: Iterable<number>,
  addSuccessors: (node: number, list: number[]) => void,
): Components {
  const DONE = size + 1;
  const visit = new Int32Array(size);
  const low = new Int32Array(size);
  const loop = new Int32Array(size).fill(-1);
  const order: number[] = [];
  const open: number[] = [];
  const path: number[] = [];
  /** The successors still to be tried of all nodes on the path. Those of `path[n]` lie above `floors[n]`. */
  const untried: number[] = [];
  const floors: number[] = [];
  let visits = 0;

  function enter(node: number): void {
    visit[node] = low[node] = ++visits;
    open.push(node);
    path.push(node);
    floors.push(untried.length);
    addSuccessors(node, untried);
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
      const node = path[path.length - 1];
      if (untried.length === floors[floors.length - 1]) {
        path.pop();
        floors.pop();
        if (low[node] === visit[node]) close(node);
        continue;
      }
      const next = untried[untried.length - 1];
      if (visit[next] === 0) {
        enter(next);
        continue;
      }
      if (next === node) loop[node] = node;
      low[node] = Math.min(low[node], low[next]);
      untried.pop();
    }
  }
  return { order, loop };
}

/** The same, for a graph that has its successors as lists. */
export function stronglyConnected(
  size: number,
  roots: Iterable<number>,
  successors: (node: number) => readonly number[],
): Components {
  return componentsOf(size, roots, (node, list) => {
    const next = successors(node);
    for (let at = next.length - 1; at >= 0; at--) list.push(next[at]);
  });
}
