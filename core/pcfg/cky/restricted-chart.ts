import { type Edge, type Hypergraph, NO_NODE } from '../../forest/hypergraph.ts';
import type { Span } from '../../tree/tree.ts';
import type { BestChart } from './best-chart.ts';
import type { Restriction } from './restriction.ts';

/** A symbol inside a decided span's chain. Such nodes are numbered downwards from -2. */
interface Link extends Span {
  readonly label: string | null;
  readonly below: number;
  readonly bound: number;
}

/** A best chart that was filled under a restriction, as far as its one best parse goes. */
export class RestrictedChart implements Hypergraph {
  readonly root: number;
  private readonly chart: BestChart;
  private readonly restriction: Restriction;
  private readonly labels: readonly (string | null)[];
  private readonly links: Link[] = [];

  constructor(chart: BestChart, restriction: Restriction, labels: readonly (string | null)[]) {
    this.chart = chart;
    this.restriction = restriction;
    this.labels = labels;
    this.root = chart.root;
  }

  private link(node: number): Link | undefined {
    return node < NO_NODE ? this.links[-2 - node] : undefined;
  }

  edges(node: number, wanted: number): readonly Edge[] {
    const { chart } = this;
    const link = this.link(node);
    if (link) return [{ logProb: 0, left: link.below, right: NO_NODE, bound: link.bound }];
    const { state, start, end } = chart.item(node);
    const decided = this.restriction.at({ start, end });
    // Asked for one edge, the chart would stop at the symbol's own score, which here is that of its allowed chains.
    if (!decided || !chart.isCategory(node)) return chart.edges(node, decided ? Math.max(2, wanted) : wanted);
    const own = [...this.restriction.chains(decided).filter(([{ top }]) => top === state)];
    const [{ path, logProb }, bottom, value] = own.reduce((a, b) =>
      b[0].logProb + b[2] > a[0].logProb + a[2] ? b : a,
    );
    const foot = chart.footOf(bottom, start, end);
    const left = path
      .slice(1)
      .reduceRight(
        (below, symbol) =>
          -1 -
          this.links.push({ label: this.labels[symbol], below, bound: value - foot.logProb, start, end }),
        foot.left,
      );
    return [{ logProb: logProb + foot.logProb, left, right: NO_NODE, bound: logProb + value }];
  }

  loop(node: number): number {
    return this.link(node) || this.restriction.at(this.span(node)) ? -1 : this.chart.loop(node);
  }

  isCategory(node: number): boolean {
    return this.link(node) !== undefined || this.chart.isCategory(node);
  }

  label(node: number): string | null {
    return node < NO_NODE ? this.link(node)!.label : this.chart.label(node);
  }

  word(node: number): string | undefined {
    return this.link(node) ? undefined : this.chart.word(node);
  }

  span(node: number): Span {
    return this.link(node) ?? this.chart.span(node);
  }
}
