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

/** Avoiding cycles in a large loop can take exponential time. A search for one derivation gives up after this many vertices. */
const MOST_LOOP_VERTICES = 200_000;

/** A derivation to find, unless it turns out to score less than `floor`. */
interface Goal {
  readonly vertex: Vertex;
  readonly rank: number;
  readonly floor: number;
}

/** More than the rounding in any chart's bounds. */
const BOUND_SLACK = 0.01;

const NONE_ABOVE: readonly number[] = [];

/** A found derivation wins over a bound that passes it only by rounding. Else ties would open the whole forest. */
function priority({ score, derivation }: Candidate): number {
  return derivation ? score + 1e-13 * (1 + Math.abs(score)) : score;
}

function before(a: Candidate, b: Candidate): boolean {
  return (priority(a) - priority(b) || b.order - a.order) > 0;
}

class Ranking {
  private readonly graph: Hypergraph;
  private readonly wanted: number;
  private readonly vertices = new Map<number | string, Vertex>();
  private created = 0;
  private loopVertices = 0;

  constructor(graph: Hypergraph, wanted: number) {
    this.graph = graph;
    this.wanted = wanted;
  }

  vertex(node: number, above: readonly number[] = NONE_ABOVE): Vertex {
    const key = above.length === 0 ? node : `${node} ${above.join(' ')}`;
    let vertex = this.vertices.get(key);
    if (!vertex) {
      this.vertices.set(key, (vertex = { node, above, found: [] }));
      this.loopVertices += above.length >> 2;
    }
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

  /** No derivation of this rank scores more. */
  private bound(vertex: Vertex | null | undefined, rank: number): number {
    if (!vertex) return vertex === null ? -Infinity : 0;
    return vertex.found.at(rank)?.logProb ?? this.candidates(vertex).peek()?.score ?? -Infinity;
  }

  /** Works on a vertex's best candidate. Returns a child and rank if that must be worked on first. */
  private step(vertex: Vertex): Goal | undefined {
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
    const open =
      leftVertex && !this.isSettled(leftVertex, leftRank)
        ? { vertex: leftVertex, rank: leftRank }
        : rightVertex && !this.isSettled(rightVertex, rightRank)
          ? { vertex: rightVertex, rank: rightRank }
          : undefined;
    if (open && this.graph.loop(vertex.node) < 0) return { ...open, floor: -Infinity };
    if (open) {
      // In a loop a search can be long, so it stops as soon as its bound falls, and the candidate queues again.
      const bound = edge.logProb + this.bound(leftVertex, leftRank) + this.bound(rightVertex, rightRank);
      if (bound > score - BOUND_SLACK)
        return { ...open, floor: this.bound(open.vertex, open.rank) - BOUND_SLACK };
      heap.pop();
      if (bound > -Infinity) heap.push({ ...candidate, score: bound });
      return undefined;
    }
    heap.pop();
    const left = leftVertex?.found[leftRank];
    const right = rightVertex?.found[rightRank];
    if ((edge.left !== NO_NODE && !left) || (edge.right !== NO_NODE && !right)) return undefined;
    candidate.score = edge.logProb + (left?.logProb ?? 0) + (right?.logProb ?? 0);
    candidate.derivation = { node: vertex.node, rule: edge.rule, logProb: candidate.score, left, right };
    heap.push(candidate);
    return undefined;
  }

  find(vertex: Vertex, rank: number): Derivation | undefined {
    const goals: Goal[] = [{ vertex, rank, floor: -Infinity }];
    this.loopVertices = 0;
    while (goals.length > 0 && (rank === 0 || this.loopVertices < MOST_LOOP_VERTICES)) {
      const goal = goals[goals.length - 1];
      if (this.isSettled(goal.vertex, goal.rank) || this.bound(goal.vertex, goal.rank) < goal.floor) {
        goals.pop();
      } else {
        const needed = this.step(goal.vertex);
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
