import type { Forest } from '../forest/forest.ts';
import { NO_NODE } from '../forest/hypergraph.ts';
import type { CompiledCfg, Dot } from './compile.ts';

/**
 * The part of a forest that covers no words. It depends on the grammar alone, so it is built on demand and the
 * chart steps over nullable symbols at once (Aycock and Horspool 2002), with no empty completions to order.
 */
export class EmptyNodes {
  private readonly grammar: CompiledCfg;
  private readonly labels: readonly (string | null)[];
  private readonly forest: Forest;
  /** By state and dot. A category has the key of its first dot. */
  private readonly nodes = new Map<number, number>();
  private readonly unfilled: [node: number, dot: Dot, state: number][] = [];

  constructor(grammar: CompiledCfg, labels: readonly (string | null)[], forest: Forest) {
    this.grammar = grammar;
    this.labels = labels;
    this.forest = forest;
  }

  /** The node of a nullable category at a state. */
  category(category: number, state: number): number {
    return this.filled(this.node(this.grammar.roots[category], state));
  }

  /** The node of all that comes before a dot, which must be nullable. */
  prefix(dot: Dot, state: number): number {
    return dot.previous ? this.filled(this.node(dot, state)) : NO_NODE;
  }

  private node(dot: Dot, state: number): number {
    const key = state * this.grammar.dotCount + dot.id;
    let node = this.nodes.get(key);
    if (node === undefined) {
      const label = dot.previous ? null : this.labels[dot.category];
      node = this.forest.addNode(dot.previous ? 'part' : 'category', label, state, state);
      this.nodes.set(key, node);
      this.unfilled.push([node, dot, state]);
    }
    return node;
  }

  private filled(wanted: number): number {
    const { roots, emptyRules } = this.grammar;
    for (let next = this.unfilled.pop(); next; next = this.unfilled.pop()) {
      const [node, dot, state] = next;
      const before = (end: Dot): number => (end.previous ? this.node(end, state) : NO_NODE);
      if (dot.previous)
        this.forest.addEdge(node, before(dot.previous), this.node(roots[dot.symbol], state), 0);
      else
        for (const end of emptyRules[dot.category])
          this.forest.addEdge(node, before(end), NO_NODE, end.logProb, end.rule);
    }
    return wanted;
  }
}
