import { type Chart, emptyChart, NONE, WORD } from './graph.ts';

const FIELDS = 4;

/** Gathers a chart from the root down. An edge names its children by their cells, as they have no nodes yet. */
export class ChartBuilder {
  /** For each cell, its upper node plus one. */
  private readonly nodeAt: Int32Array;
  private readonly places: number[] = [];
  /** Parent, rule, left, right. A child that has its node already is written as that node's complement, less one. */
  private edges = new Int32Array(1 << 14);
  private used = 0;
  nodes = 0;

  constructor(cells: number) {
    this.nodeAt = new Int32Array(cells);
  }

  addNode(symbol: number, start: number, end: number, cell?: number): number {
    this.places.push(symbol, start, end);
    if (cell !== undefined) this.nodeAt[cell] = this.nodes + 1;
    return this.nodes++;
  }

  addEdge(parent: number, rule: number, left: number, right: number): void {
    if (this.used === this.edges.length) {
      const larger = new Int32Array(2 * this.used);
      larger.set(this.edges);
      this.edges = larger;
    }
    this.edges[this.used++] = parent;
    this.edges[this.used++] = rule;
    this.edges[this.used++] = left;
    this.edges[this.used++] = right;
  }

  /** From a cell's upper node to a lower node of the same span. */
  addUnary(cell: number, rule: number, child: number): void {
    this.addEdge(this.nodeAt[cell] - 1, rule, ~child - 1, NONE);
  }

  /** Numbers the nodes in reverse, and leaves out the edges to cells that got no node. */
  finish(): Chart {
    const { edges, nodes, nodeAt, places } = this;
    const ends = new Int32Array(nodes + 1);
    let kept = 0;
    for (let at = 0; at < this.used; at += FIELDS) {
      const [rule, left, right] = [edges[at + 1], edges[at + 2], edges[at + 3]];
      const leftNode = rule === WORD ? left : nodes - (left < 0 ? ~left : nodeAt[left]);
      const rightNode = right === NONE ? NONE : nodes - nodeAt[right];
      if ((rule !== WORD && leftNode === nodes) || rightNode === nodes) continue;
      const parent = nodes - 1 - edges[at];
      edges[kept++] = parent;
      edges[kept++] = rule;
      edges[kept++] = leftNode;
      edges[kept++] = rightNode;
      ends[parent + 1]++;
    }
    const chart = emptyChart(nodes, kept / FIELDS);
    for (let node = 0; node < nodes; node++) {
      const at = 3 * (nodes - 1 - node);
      chart.symbolOf[node] = places[at];
      chart.starts[node] = places[at + 1];
      chart.ends[node] = places[at + 2];
      ends[node + 1] += ends[node];
    }
    chart.firstEdge.set(ends);
    for (let at = 0; at < kept; at += FIELDS) {
      const to = 3 * ends[edges[at]]++;
      for (let field = 1; field < FIELDS; field++) chart.edges[to + field - 1] = edges[at + field];
    }
    return chart;
  }
}
