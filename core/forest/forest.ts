import { InputError, Stopped } from '../errors.ts';
import type { Span } from '../tree/tree.ts';
import { type Components, componentsOf } from './components.ts';
import { type Edge, type Hypergraph, NO_NODE } from './hypergraph.ts';

export const NO_EDGE = -1;
export const NO_RULE = -1;
export const MAX_EDGES = 20_000_000;

export class ForestTooLarge extends Stopped {
  constructor() {
    super(`the packed forest passed the limit of ${MAX_EDGES.toLocaleString('en')} edges`);
  }
}

export class EmptyForest extends InputError {
  constructor() {
    super('the input has no parse, so its forest is empty');
  }
}

/** A `category` stands in trees unless its label is null. A `part` is some of a rule's children. */
export type NodeKind = 'category' | 'part' | 'word';

interface Best {
  readonly scores: Float64Array;
  readonly edges: Int32Array;
}

/**
 * A packed forest held in full, as parallel arrays. It may have cycles.
 * Every node must have a derivation. Add all nodes and edges before asking anything of it.
 */
export class Forest implements Hypergraph {
  root = NO_NODE;

  readonly kinds: NodeKind[] = [];
  /** A category's label, or a word. */
  readonly labels: (string | null)[] = [];
  readonly starts: number[] = [];
  readonly ends: number[] = [];
  /** A node's edges are a list through `nextEdge`, newest first. */
  readonly firstEdge: number[] = [];

  readonly nextEdge: number[] = [];
  readonly lefts: number[] = [];
  readonly rights: number[] = [];
  readonly logProbs: number[] = [];
  /** For an edge that completes a rule, the rule's index in its grammar; else `NO_RULE`. */
  readonly rules: number[] = [];

  private sorted?: Components;
  private bestFound?: Best;

  get size(): number {
    return this.kinds.length;
  }

  addNode(kind: NodeKind, label: string | null, start: number, end: number): number {
    this.labels.push(label);
    this.starts.push(start);
    this.ends.push(end);
    this.firstEdge.push(NO_EDGE);
    return this.kinds.push(kind) - 1;
  }

  addEdge(node: number, left: number, right: number, logProb: number, rule = NO_RULE): number {
    if (this.lefts.length >= MAX_EDGES) throw new ForestTooLarge();
    this.lefts.push(left);
    this.rights.push(right);
    this.logProbs.push(logProb);
    this.rules.push(rule);
    return (this.firstEdge[node] = this.nextEdge.push(this.firstEdge[node]) - 1);
  }

  private addChildren(node: number, children: number[]): void {
    for (let edge = this.firstEdge[node]; edge !== NO_EDGE; edge = this.nextEdge[edge]) {
      if (this.lefts[edge] !== NO_NODE) children.push(this.lefts[edge]);
      if (this.rights[edge] !== NO_NODE) children.push(this.rights[edge]);
    }
  }

  /** Of the nodes below the root. */
  get components(): Components {
    const roots = this.root === NO_NODE ? [] : [this.root];
    return (this.sorted ??= componentsOf(this.size, roots, (node, list) => this.addChildren(node, list)));
  }

  get cyclic(): boolean {
    return this.components.loop.some((loop) => loop >= 0);
  }

  /** Visits the nodes below the root, children first: those of a loop together, and others one by one. */
  bottomUp(onNode: (node: number) => void, onLoop: (nodes: readonly number[]) => void): void {
    const { order, loop } = this.components;
    for (let at = 0; at < order.length;) {
      const from = at++;
      if (loop[order[from]] < 0) {
        onNode(order[from]);
        continue;
      }
      while (at < order.length && loop[order[at]] === loop[order[from]]) at++;
      onLoop(order.slice(from, at));
    }
  }

  /** An edge's log probability plus its children's scores. */
  scoreOf(edge: number, scores: Float64Array): number {
    const left = this.lefts[edge];
    const right = this.rights[edge];
    return (
      this.logProbs[edge] + (left === NO_NODE ? 0 : scores[left]) + (right === NO_NODE ? 0 : scores[right])
    );
  }

  /** Each node's best log probability. */
  get bestScores(): Float64Array {
    return this.best().scores;
  }

  /** For each node, the top edge of a best derivation. Following these never goes round a loop, even where scores tie. */
  get bestEdges(): Int32Array {
    return this.best().edges;
  }

  private best(): Best {
    if (this.bestFound) return this.bestFound;
    const scores = new Float64Array(this.size).fill(-Infinity);
    const edges = new Int32Array(this.size).fill(NO_EDGE);
    // Of tied derivations the smallest is best: a cyclic lattice then shows its shortest sentence first.
    const sizes = new Float64Array(this.size + 1);
    const improve = (node: number): boolean => {
      let improved = false;
      for (let edge = this.firstEdge[node]; edge !== NO_EDGE; edge = this.nextEdge[edge]) {
        const score = this.scoreOf(edge, scores);
        const size = 1 + sizes[this.lefts[edge] + 1] + sizes[this.rights[edge] + 1];
        if (score < scores[node] || (score === scores[node] && size >= sizes[node + 1])) continue;
        sizes[node + 1] = size;
        improved = true;
        scores[node] = score;
        edges[node] = edge;
      }
      return improved;
    };
    this.bottomUp(improve, (nodes) => {
      // A cycle-free derivation has each node of the loop at most once on a path.
      for (let round = 0; round <= nodes.length; round++) if (nodes.filter(improve).length === 0) break;
    });
    return (this.bestFound = { scores, edges });
  }

  /** The best edge comes first. */
  edges(node: number): Edge[] {
    const { scores, edges } = this.best();
    const edgeOf = (edge: number): Edge => {
      const bound = this.scoreOf(edge, scores);
      return {
        logProb: this.logProbs[edge],
        left: this.lefts[edge],
        right: this.rights[edge],
        bound,
        rule: this.rules[edge],
      };
    };
    const found = [edgeOf(edges[node])];
    for (let edge = this.firstEdge[node]; edge !== NO_EDGE; edge = this.nextEdge[edge]) {
      if (edge !== edges[node]) found.push(edgeOf(edge));
    }
    return found;
  }

  loop(node: number): number {
    return this.components.loop[node];
  }

  isCategory(node: number): boolean {
    return this.kinds[node] === 'category';
  }

  label(node: number): string | null {
    return this.isCategory(node) ? this.labels[node] : null;
  }

  word(node: number): string | undefined {
    return this.kinds[node] === 'word' ? this.labels[node]! : undefined;
  }

  span(node: number): Span {
    return { start: this.starts[node], end: this.ends[node] };
  }
}

/** Keeps nothing, and counts the edges: a trial of whether a forest would be within its limit. */
export class EdgeTally extends Forest {
  private nodeCount = 0;
  private edgeCount = 0;

  override addNode(): number {
    return this.nodeCount++;
  }

  override addEdge(): number {
    if (this.edgeCount++ >= MAX_EDGES) throw new ForestTooLarge();
    return NO_EDGE;
  }
}

/** Spells out the forest that a chart holds implicitly. */
export function unpackChart(chart: Hypergraph): Forest {
  const forest = new Forest();
  const nodes = new Map<number, number>();
  const edgesOf = new Map<number, readonly Edge[]>();
  const nodeFor = (source: number): number => {
    let node = source === NO_NODE ? NO_NODE : nodes.get(source);
    if (node === undefined) {
      const word = chart.word(source);
      const kind = word !== undefined ? 'word' : chart.isCategory(source) ? 'category' : 'part';
      const { start, end } = chart.span(source);
      nodes.set(source, (node = forest.addNode(kind, word ?? chart.label(source), start, end)));
    }
    return node;
  };
  /** A chart may offer a part on the strength of a bound, and then have no edge for it. */
  const isReal = (source: number): boolean => {
    if (source === NO_NODE || nodes.has(source) || chart.isCategory(source)) return true;
    const edges = chart.edges(source, Infinity);
    if (edges.length > 0) edgesOf.set(source, edges);
    return edges.length > 0;
  };
  forest.root = nodeFor(chart.root);
  for (const [source, node] of nodes) {
    for (const { left, right, logProb } of edgesOf.get(source) ?? chart.edges(source, Infinity)) {
      if (isReal(left)) forest.addEdge(node, nodeFor(left), nodeFor(right), logProb);
    }
    edgesOf.delete(source);
  }
  return forest;
}
