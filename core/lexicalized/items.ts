import { Forest } from '../forest/forest.ts';
import { NO_NODE } from '../forest/hypergraph.ts';
import { type Inventory, LEFT, type Side } from './inventory.ts';
import type { State } from './states.ts';
import { distanceOf } from './steps.ts';
import type { Token } from './tokens.ts';

export interface Way {
  readonly left: Item;
  readonly right: Item | null;
  readonly logProb: number;
  readonly score: number;
  readonly next: Way | null;
}

/** A tag or a phrase over a span, with its head word. A phrase under way has a state. */
export class Item {
  readonly kind: number;
  readonly state: State | null;
  readonly token: Token;
  readonly start: number;
  readonly end: number;
  /** Bit `1 << side` says that there is a verb on that side of the head word. */
  readonly verbs: number;
  /** The log probability of the head tag and word given the kind, which `score` leaves out. */
  readonly prior: number;
  /** The only child, in a unary phrase. */
  below: Item | null = null;
  score = -Infinity;
  merit = -Infinity;
  ways: Way | null = null;
  node = NO_NODE;

  constructor(
    kind: number,
    state: State | null,
    token: Token,
    start: number,
    end: number,
    verbs: number,
    prior: number,
  ) {
    this.kind = kind;
    this.state = state;
    this.token = token;
    this.start = start;
    this.end = end;
    this.verbs = verbs;
    this.prior = prior;
  }

  /** What lies between the head word and the item's edge. */
  distance(side: Side): number {
    const { position } = this.token;
    return distanceOf(
      side === LEFT ? position - this.start : this.end - position - 1,
      (this.verbs & (1 << side)) !== 0,
    );
  }

  add(left: Item, right: Item | null, logProb: number): this {
    const score = logProb + left.score + (right ? right.score : 0);
    this.ways = { left, right, logProb, score, next: this.ways };
    if (score > this.score) this.score = score;
    return this;
  }
}

/** The items below a hidden root, without the ways that are more than `beam` below their item's best. */
export function forestOf(root: Item, tokens: readonly string[], inventory: Inventory, beam: number): Forest {
  const forest = new Forest();
  const pending: Item[] = [];
  const nodeOf = (item: Item | null): number => {
    if (!item) return NO_NODE;
    if (item.node === NO_NODE) {
      const { label, type } = inventory.kind(item.kind);
      const hidden = item.state !== null || item === root || type === 'word';
      item.node = forest.addNode(
        item.state ? 'part' : 'category',
        hidden ? null : label,
        item.start,
        item.end,
      );
      pending.push(item);
    }
    return item.node;
  };
  forest.root = nodeOf(root);
  for (const { node, ways, score, start, end } of pending) {
    if (!ways) {
      const word = forest.addNode('word', tokens[start], start, end);
      forest.addEdge(word, NO_NODE, NO_NODE, 0);
      forest.addEdge(node, word, NO_NODE, score);
    }
    for (let way = ways; way; way = way.next) {
      if (way.score >= score - beam) forest.addEdge(node, nodeOf(way.left), nodeOf(way.right), way.logProb);
    }
  }
  return forest;
}
