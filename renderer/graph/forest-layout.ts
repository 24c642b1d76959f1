/** What the layout needs of a node. Leaves stand on the baseline in the order of their indices. */
export interface Vertex {
  readonly width: number;
  readonly children: readonly number[];
}

export interface ForestLayout {
  readonly width: number;
  /** Row 0 is the baseline. A child in its mother's row or above it closes a cycle. */
  readonly rows: readonly number[];
  /**
   * For each node, its centre and then, row by row upwards, where its trunk passes: the one line that all the
   * branches to it share.
   */
  readonly trunks: readonly (readonly number[])[];
}

interface Slot {
  readonly id: number;
  readonly width: number;
  readonly wanted: number;
  readonly weight: number;
}

const GAP = 10;
/** A trunk gives way to a label this much less than the label to it. */
const TRUNK_WEIGHT = 12;
/** The baseline is this much longer than the fullest row, so that nodes can stay over their words. */
const SLACK = 1.25;

/** Each node one row above its highest child, by a depth-first walk that leaves out the edges that close cycles. */
function rowsOf(vertices: readonly Vertex[], root: number): number[] {
  const rows = vertices.map(() => 0);
  const seen = new Set([root]);
  const path = [{ id: root, next: 0 }];
  for (let top = path.at(-1); top; top = path.at(-1)) {
    const { children } = vertices[top.id];
    const child = children.at(top.next++);
    if (child === undefined) {
      rows[top.id] = children.reduce((row, each) => Math.max(row, rows[each] + 1), 0);
      path.pop();
    } else if (!seen.has(child)) {
      seen.add(child);
      path.push({ id: child, next: 0 });
    }
  }
  return rows;
}

/** The centres nearest to those wanted, in least squares, that keep order and gaps (pool adjacent violators). */
function separate(slots: readonly Slot[]): number[] {
  const pools: { sum: number; weight: number; size: number }[] = [];
  let edge = 0;
  const packed = slots.map(({ width, wanted, weight }) => {
    const centre = edge + width / 2;
    edge += width + GAP;
    const pool = { sum: (wanted - centre) * weight, weight, size: 1 };
    for (
      let last = pools.at(-1);
      last && last.sum / last.weight > pool.sum / pool.weight;
      last = pools.at(-1)
    ) {
      pool.sum += last.sum;
      pool.weight += last.weight;
      pool.size += last.size;
      pools.pop();
    }
    pools.push(pool);
    return centre;
  });
  const shifts = pools.flatMap(({ sum, weight, size }) => Array<number>(size).fill(sum / weight));
  return packed.map((centre, index) => centre + shifts[index]);
}

/** A layered drawing (Sugiyama, Tagawa and Toda 1981) built up from the words, whose order is fixed. */
export function layOutForest(vertices: readonly Vertex[], root: number): ForestLayout {
  const rows = rowsOf(vertices, root);
  const tops = [...rows];
  vertices.forEach(({ children }, id) => {
    for (const child of children) tops[child] = Math.max(tops[child], rows[id] - 1);
  });
  const members = Array.from({ length: rows[root] + 1 }, (): number[] => []);
  rows.forEach((own, id) => {
    for (let row = own; row <= tops[id]; row++) members[row].push(id);
  });
  const widthIn = (row: number, id: number): number => (rows[id] === row ? vertices[id].width : 0);
  const lengths = members.map((ids, row) => ids.reduce((sum, id) => sum + widthIn(row, id) + GAP, 0));
  const spread = Math.max(0, Math.max(...lengths) * SLACK - lengths[0]) / members[0].length;

  const trunks = vertices.map((): number[] => []);
  let [left, right] = [Infinity, -Infinity];
  members.forEach((ids, row) => {
    const slots = ids.map((id): Slot => {
      const width = widthIn(row, id);
      if (row === 0) return { id, width: width + spread, wanted: 0, weight: 1 };
      const under = (child: number): number[] =>
        rows[child] < row ? [trunks[child][row - 1 - rows[child]]] : [];
      if (rows[id] < row) return { id, width, wanted: under(id)[0], weight: TRUNK_WEIGHT };
      const below = vertices[id].children.flatMap(under);
      const wanted = below.length > 0 ? (Math.min(...below) + Math.max(...below)) / 2 : 0;
      return { id, width, wanted, weight: 1 };
    });
    separate(slots.sort((a, b) => a.wanted - b.wanted)).forEach((centre, index) => {
      const { id } = slots[index];
      trunks[id].push(centre);
      left = Math.min(left, centre - widthIn(row, id) / 2);
      right = Math.max(right, centre + widthIn(row, id) / 2);
    });
  });
  return { width: right - left, rows, trunks: trunks.map((trunk) => trunk.map((x) => x - left)) };
}
