import { InputError } from '../errors.ts';
import type { Cfg, GrammarSymbol, Production } from '../grammar/cfg.ts';
import type { Forest } from './forest.ts';
import { NO_NODE } from './hypergraph.ts';
import { binaryWays, fullWays, isPart } from './ways.ts';

/** A category with more rules than this keeps them in binary steps, so that the grammar stays cubic in size. */
const MOST_FULL_RULES = 100;

/**
 * A forest as a grammar: the original specialized to one input (Billot and Lang 1989). Its categories are the
 * nodes, as in `NP<0-2>`, and its rules keep their probabilities. A lattice's own weights stay with the lattice.
 */
export function specialize(forest: Forest, weighted: boolean): Cfg {
  if (forest.root === NO_NODE) throw new InputError('the input has no parse, so its forest is empty');
  const names = new Map<number, string>();
  const uses = new Map<string, number>();
  function nameOf(node: number): string {
    let name = names.get(node);
    if (name === undefined) {
      const stem = `${isPart(forest, node) ? '_' : forest.label(node)}<${forest.starts[node]}-${forest.ends[node]}`;
      const use = (uses.get(stem) ?? 0) + 1;
      uses.set(stem, use);
      names.set(node, (name = use === 1 ? `${stem}>` : `${stem}-${use}>`));
    }
    return name;
  }
  const symbolOf = (node: number): GrammarSymbol => {
    const word = forest.word(node);
    return word === undefined ? nameOf(node) : { word };
  };

  const start = nameOf(forest.root);
  // Ways that differ only in the lattice's states between words are one rule.
  const productions = new Map<string, Production>();
  for (const [node, lhs] of names) {
    // The root of a lattice's forest may only gather its final states.
    const gathers = forest.kinds[node] === 'part' && node === forest.root;
    for (const { children, logProb } of fullWays(forest, node, MOST_FULL_RULES) ?? binaryWays(forest, node)) {
      const rhs = children.map(symbolOf);
      const probability = weighted ? Number(Math.exp(gathers ? 0 : logProb).toPrecision(15)) : null;
      productions.set(JSON.stringify([lhs, rhs]), { lhs, rhs, probability });
    }
  }
  return { start, productions: [...productions.values()], specialized: true };
}
