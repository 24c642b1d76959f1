import { InputError } from '../errors.ts';
import type { Cfg, GrammarSymbol, Production } from '../grammar/cfg.ts';
import { productionKey } from '../grammar/production-key.ts';
import type { Forest } from './forest.ts';
import { NO_NODE } from './hypergraph.ts';
import { binaryWays, fullWays, isPart } from './ways.ts';

/** A category with more rules than this keeps them in binary steps, so that the grammar stays cubic in size. */
const MOST_FULL_RULES = 100;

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

/**
 * A forest as a grammar: the original specialized to one input (Billot and Lang 1989). Its categories are the
 * nodes, as in `NP<0-2>`, and its rules keep their probabilities. A lattice's own weights stay with the lattice.
 */
export function specialize(forest: Forest, weighted: boolean): Cfg {
  if (forest.root === NO_NODE) throw new InputError('the input has no parse, so its forest is empty');
  const names = new NodeNames(forest);
  const start = names.of(forest.root);
  // Ways that differ only in the lattice's states between words are one rule.
  const productions = new Map<string, Production>();
  for (const [node, lhs] of names.given) {
    // The root of a lattice's forest may only gather its final states.
    const gathers = forest.kinds[node] === 'part' && node === forest.root;
    for (const { children, logProb } of fullWays(forest, node, MOST_FULL_RULES) ?? binaryWays(forest, node)) {
      const rhs = children.map((child) => names.symbol(child));
      const probability = weighted ? Number(Math.exp(gathers ? 0 : logProb).toPrecision(15)) : null;
      productions.set(productionKey({ lhs, rhs }), { lhs, rhs, probability });
    }
  }
  return { start, productions: [...productions.values()], specialized: true };
}
