import type { Span } from '../tree/tree.ts';
import { countText } from './count-text.ts';
import { countNodes } from './count.ts';
import type { Forest, NodeKind } from './forest.ts';
import { Heap } from './heap.ts';
import { NO_NODE } from './hypergraph.ts';
import { insideScores } from './inside-outside.ts';
import { binaryWays, fullWays, isPart, type Way } from './ways.ts';

/** Of a node's ways, this many are spelled out to choose from, and this many are drawn. */
const CONSIDERED_WAYS = 5000;
const DRAWN_WAYS = 8;
/** Past the first few, a way is left out if its best parse is a thousand times less likely than the best of all. */
const FEW_WAYS = 12;
const NEGLIGIBLE = Math.log(1000);

interface Drawn {
  /** Best first, and those of them that are drawn. */
  readonly all: readonly Way[];
  readonly ways: Way[];
  /** The log of how much likelier the best parse is than the best one through this node. */
  readonly loss: number;
}

interface Offer {
  readonly entry: Drawn;
  readonly loss: number;
  readonly order: number;
}

export interface PictureNode extends Span {
  readonly kind: NodeKind;
  readonly label: string;
  /** Of its cycle-free derivations. */
  readonly count: string;
  /** More than one is a local ambiguity. A probability is the way's share of the node's. */
  readonly ways: readonly { readonly children: readonly number[]; readonly probability: number | null }[];
}

/** As much of a forest as can be drawn. Plain data; `root` and children index `nodes`. It may have cycles. */
export interface ForestPicture {
  readonly root: number | null;
  /** Whether ways were left out. The likeliest way of each node drawn is always there. */
  readonly truncated: boolean;
  readonly nodes: readonly PictureNode[];
}

export function pictureOf(forest: Forest, maxNodes = 400): ForestPicture {
  if (forest.root === NO_NODE) return { root: null, truncated: false, nodes: [] };
  const inside = forest.logProbs.some((logProb) => logProb !== 0) ? insideScores(forest) : null;
  const scoreOf = ({ children, logProb }: Way): number =>
    children.reduce((sum, child) => sum + forest.bestScores[child], logProb);
  const drawn = new Map<number, Drawn>();

  // The next way of each node, by how much less likely than the best parse it is at best. Ties go breadth first.
  const offers = new Heap<Offer>((a, b) => (a.loss - b.loss || a.order - b.order) < 0);
  let offered = 0;
  function offerNext(entry: Drawn): void {
    const { all, ways, loss } = entry;
    if (ways.length >= Math.min(all.length, DRAWN_WAYS)) return;
    offers.push({ entry, loss: loss + scoreOf(all[0]) - scoreOf(all[ways.length]), order: offered++ });
  }

  /** Draws these nodes, and below them the best way of each new node. */
  function draw(nodes: readonly number[], loss: number): void {
    const pending = [...nodes];
    for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
      if (drawn.has(node)) continue;
      const found =
        forest.kinds[node] === 'word'
          ? []
          : (fullWays(forest, node, CONSIDERED_WAYS) ?? binaryWays(forest, node));
      const all = found.sort((a, b) => scoreOf(b) - scoreOf(a));
      const entry = { all, ways: all.slice(0, 1), loss };
      drawn.set(node, entry);
      offerNext(entry);
      pending.push(...(all[0]?.children ?? []));
    }
  }

  draw([forest.root], 0);
  for (let offer = offers.pop(), added = 0; offer && drawn.size < maxNodes; offer = offers.pop()) {
    if (++added > FEW_WAYS && offer.loss > NEGLIGIBLE) break;
    const { all, ways } = offer.entry;
    ways.push(all[ways.length]);
    draw(ways[ways.length - 1].children, offer.loss);
    offerNext(offer.entry);
  }

  const indices = new Map([...drawn.keys()].map((node, index) => [node, index]));
  const { counts } = countNodes(forest);
  const nodes = [...drawn].map(([node, { ways }]): PictureNode => {
    const shareOf = ({ children, logProb }: Way, sums: Float64Array): number | null => {
      const share = Math.exp(children.reduce((sum, child) => sum + sums[child], logProb) - sums[node]);
      return Number.isFinite(share) ? share : null;
    };
    return {
      kind: isPart(forest, node) ? 'part' : forest.kinds[node],
      label: forest.labels[node] ?? '',
      ...forest.span(node),
      count: countText(counts[node]),
      ways: ways.map((way) => ({
        children: way.children.map((child) => indices.get(child)!),
        probability: inside && shareOf(way, inside),
      })),
    };
  });
  return { root: 0, truncated: [...drawn.values()].some(({ all, ways }) => ways.length < all.length), nodes };
}
