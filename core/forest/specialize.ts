import type { Cfg, GrammarSymbol, Production } from '../grammar/cfg.ts';
import { productionKey } from '../grammar/production-key.ts';
import { EmptyForest, type Forest } from './forest.ts';
import { NO_NODE } from './hypergraph.ts';
import { insideScores } from './inside-outside.ts';
import { binaryWays, fullWays, isPart, type Way } from './ways.ts';

/** A category with more rules than this keeps them in binary steps, so that the grammar stays cubic in size. */
const MOST_FULL_RULES = 100;
/** Below this, a double loses digits of the probability, and then all of it. */
const LEAST_LOG_PROB = Math.log(2 ** -1022);

/** Names a forest's nodes by label and span, with a number where several have both in common. */
export class NodeNames {
  /** It grows while it is iterated. */
  readonly given = new Map<number, string>();
  private readonly uses = new Map<string, number>();
  private readonly forest: Forest;

  constructor(forest: Forest) {
    this.forest = forest;
  }

  of(node: number): string {
    let name = this.given.get(node);
    if (name === undefined) {
      const { forest } = this;
      const stem = `${isPart(forest, node) ? '_' : forest.label(node)}<${forest.starts[node]}-${forest.ends[node]}`;
      const use = (this.uses.get(stem) ?? 0) + 1;
      this.uses.set(stem, use);
      this.given.set(node, (name = use === 1 ? `${stem}>` : `${stem}-${use}>`));
    }
    return name;
  }

  symbol(node: number): GrammarSymbol {
    const word = this.forest.word(node);
    return word === undefined ? this.of(node) : { word };
  }
}

function probabilityOf(logProb: number): number {
  return Number(Math.exp(logProb).toPrecision(15));
}

function isWritable({ logProb }: Way): boolean {
  return probabilityOf(logProb) <= 1 && (logProb >= LEAST_LOG_PROB || logProb === -Infinity);
}

/**
 * Weight pushing, which leaves every tree's product as it was: a way gets its share of its node's inside score.
 * The sentence's own probability is spread evenly over its words, since on the root alone it could underflow.
 */
function pushing(forest: Forest): (node: number, way: Way) => number {
  const inside = insideScores(forest);
  const { start, end } = forest.span(forest.root);
  const perWord = Math.min(0, inside[forest.root]) / (end - start);
  return (node, { children, logProb }) => {
    const share = children.reduce((sum, child) => sum + inside[child], logProb) - inside[node];
    return Math.min(0, share) + perWord * children.filter((child) => forest.kinds[child] === 'word').length;
  };
}

/**
 * A forest as a grammar: the original specialized to one input (Billot and Lang 1989). Its categories are the
 * nodes, as in `NP<0-2>`, and its rules keep their probabilities. A lattice's own weights stay with the lattice.
 * A refined model's scores need not be probabilities one by one. Where they are not, only whole trees keep theirs.
 */
export function specialize(forest: Forest, weighted: boolean): Cfg {
  if (forest.root === NO_NODE) throw new EmptyForest();
  const names = new NodeNames(forest);
  const start = names.of(forest.root);
  const rules: { node: number; way: Way; rhs: GrammarSymbol[] }[] = [];
  for (const node of names.given.keys()) {
    // The root of a lattice's forest may only gather its final states.
    const gathers = forest.kinds[node] === 'part' && node === forest.root;
    for (const way of fullWays(forest, node, MOST_FULL_RULES) ?? binaryWays(forest, node)) {
      const rhs = way.children.map((child) => names.symbol(child));
      rules.push({ node, way: gathers ? { ...way, logProb: 0 } : way, rhs });
    }
  }
  const mustPush = weighted && !forest.cyclic && !rules.every(({ way }) => isWritable(way));
  const pushed = mustPush ? pushing(forest) : undefined;
  // Ways that differ only in the lattice's states between words are one rule.
  const productions = new Map<string, Production>();
  for (const { node, way, rhs } of rules) {
    const lhs = names.of(node);
    const probability = weighted ? probabilityOf(pushed?.(node, way) ?? way.logProb) : null;
    productions.set(productionKey({ lhs, rhs }), { lhs, rhs, probability });
  }
  return { start, productions: [...productions.values()], specialized: true };
}
