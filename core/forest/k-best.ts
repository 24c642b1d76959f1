import type { Derivation } from './derivation.ts';
import { Heap } from './heap.ts';
import { type Edge, type Hypergraph, NO_NODE } from './hypergraph.ts';

/** A node below particular categories of its own loop, which may not come again. */
interface Vertex {
  readonly node: number;
  readonly above: readonly number[];
  readonly found: Derivation[];
  candidates?: Heap<Candidate>;
}

/** An edge with a rank for each child. Its score is an upper bound until the children's derivations are found. */
interface Candidate {
  readonly edge: Edge;
  readonly leftRank: number;
  readonly rightRank: number;
  readonly order: number;
  score: number;
  derivation?: Derivation;
}

const NONE_ABOVE: readonly number[] = [];

function before(a: Candidate, b: Candidate): boolean {
  if (a.score !== b.score) return a.score > b.score;
  return !a.derivation === !b.derivation ? a.order < b.order : a.derivation !== undefined;
}

class Ranking {
  private readonly graph: Hypergraph;
  private readonly wanted: number;
  private readonly vertices = new Map<number | string, Vertex>();
  private created = 0;

  constructor(graph: Hypergraph, wanted: number) {
    this.graph = graph;
    this.wanted = wanted;
  }

  vertex(node: number, above: readonly number[] = NONE_ABOVE): Vertex {
    const key = above.length === 0 ? node : `${node} ${above.join(' ')}`;
    let vertex = this.vertices.get(key);
    if (!vertex) this.vertices.set(key, (vertex = { node, above, found: [] }));
    return vertex;
  }

  /** Undefined for no child, and null for one that would close a cycle. */
  private child({ node, above }: Vertex, child: number): Vertex | null | undefined {
    if (child === NO_NODE) return undefined;
    const loop = this.graph.loop(node);
    if (loop < 0 || loop !== this.graph.loop(child)) return this.vertex(child);
    const path = this.graph.isCategory(node) ? [...above, node].sort((a, b) => a - b) : above;
    return path.includes(child) ? null : this.vertex(child, path);
  }

  private candidates(vertex: Vertex): Heap<Candidate> {
    if (!vertex.candidates) {
      vertex.candidates = new Heap(before);
      for (const edge of this.graph.edges(vertex.node, this.wanted))
        this.offer(vertex, edge, 0, 0, edge.bound);
    }
    return vertex.candidates;
  }

  private offer(vertex: Vertex, edge: Edge, leftRank: number, rightRank: number, score: number): void {
    vertex.candidates!.push({
      edge,
      leftRank,
      rightRank,
      order: this.created++,
      score,
      derivation: undefined,
    });
  }

  private isSettled(vertex: Vertex, rank: number): boolean {
    return vertex.found.length > rank || this.candidates(vertex).peek() === undefined;
  }

  /** Works on a vertex's best candidate. Returns a child and rank if that must be found first. */
  private step(vertex: Vertex): [Vertex, number] | undefined {
    const heap = this.candidates(vertex);
    const candidate = heap.peek()!;
    const { edge, leftRank, rightRank, score } = candidate;
    if (candidate.derivation) {
      heap.pop();
      vertex.found.push(candidate.derivation);
      if (vertex.found.length === this.wanted) return undefined;
      // Each pair of ranks has one predecessor, so none is offered twice.
      if (edge.right !== NO_NODE) this.offer(vertex, edge, leftRank, rightRank + 1, score);
      if (edge.left !== NO_NODE && rightRank === 0) this.offer(vertex, edge, leftRank + 1, 0, score);
      return undefined;
    }
    const leftVertex = this.child(vertex, edge.left);
    const rightVertex = this.child(vertex, edge.right);
    if (leftVertex && !this.isSettled(leftVertex, leftRank)) return [leftVertex, leftRank];
    if (rightVertex && !this.isSettled(rightVertex, rightRank)) return [rightVertex, rightRank];
    heap.pop();
    const left = leftVertex?.found[leftRank];
    const right = rightVertex?.found[rightRank];
    if ((edge.left !== NO_NODE && !left) || (edge.right !== NO_NODE && !right)) return undefined;
    candidate.score = edge.logProb + (left?.logProb ?? 0) + (right?.logProb ?? 0);
    candidate.derivation = { node: vertex.node, logProb: candidate.score, left, right };
    heap.push(candidate);
    return undefined;
  }

  find(vertex: Vertex, rank: number): Derivation | undefined {
    const goals: [Vertex, number][] = [[vertex, rank]];
    while (goals.length > 0) {
      const [goal, goalRank] = goals[goals.length - 1];
      if (this.isSettled(goal, goalRank)) {
        goals.pop();
      } else {
        const needed = this.step(goal);
        if (needed) goals.push(needed);
      }
    }
    return vertex.found[rank];
  }
}

/**
 * The cycle-free derivations of a node, best first and on demand (Huang and Chiang 2005, algorithm 3).
 * Candidates wait under an upper bound and are scored only on reaching the top, so few nodes are ever opened.
 * Ties come out in edge order, so results do not depend on the number of workers.
 */
export function* bestDerivations(
  graph: Hypergraph,
  wanted = Infinity,
  node = graph.root,
): Generator<Derivation> {
  if (node === NO_NODE) return;
  const ranking = new Ranking(graph, wanted);
  for (let rank = 0; rank < wanted; rank++) {
    const derivation = ranking.find(ranking.vertex(node), rank);
    if (!derivation) return;
    yield derivation;
  }
}
