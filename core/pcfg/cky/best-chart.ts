import { type Edge, type Hypergraph, NO_NODE } from '../../forest/hypergraph.ts';
import type { Span } from '../../tree/tree.ts';
import type { TagScore } from '../lexicon.ts';
import type { Automaton } from './automaton.ts';
import type { Chains } from './chains.ts';
import {
  blockStarts,
  type Kernel,
  LANES,
  type Layout,
  MEMORY_LIMIT,
  SLOT_BYTES,
  type Weights,
} from './kernel.ts';

/** Blocks are kept for reading derivations until they take this much; after that they are filled again on demand. */
const KEPT_BLOCK_BYTES = 96 * 2 ** 20;

// A node is a kind, a state and a span, packed into one number.
/** A symbol, by any rule. */
const SYMBOL = 0;
/** A prefix, or a symbol by any rule but a unary one. */
const BRANCH = 1;
const WORD = 2;
const KINDS = 3;

export interface CkyGrammar {
  readonly automaton: Automaton;
  readonly chains: Chains;
  readonly kernel: Kernel;
}

export interface Item extends Span {
  readonly state: number;
}

/**
 * The best score of every symbol over every span. It is also the sentence's forest, left implicit:
 * a node's edges are found in the chart when asked for. Valid until the kernel's next pass.
 */
export class BestChart implements Hypergraph {
  readonly size: number;
  readonly root: number;
  private readonly grammar: CkyGrammar;
  private readonly tokens: readonly string[];
  private readonly tags: readonly (readonly TagScore[])[];
  private readonly layout: Layout;
  private readonly rowStarts: Int32Array;
  /** The address of each block that is in memory, by its first word. */
  private readonly blocks = new Map<number, number>();
  private free: number;

  constructor(
    grammar: CkyGrammar,
    weights: Weights,
    tokens: readonly string[],
    tags: (readonly TagScore[])[],
  ) {
    const { kernel, automaton } = grammar;
    const size = (this.size = tokens.length);
    this.grammar = grammar;
    this.tokens = tokens;
    this.tags = tags;
    this.rowStarts = kernel.rowStarts(size);
    this.layout = kernel.begin('best', size, weights);
    this.free = this.layout.blocks;
    tags.forEach((scores, position) => {
      const at = this.layout.words / 4 + position;
      for (const { tag, logProb } of scores) kernel.f32[at + tag * (size - 1 + LANES)] = logProb;
    });
    kernel.exports('best').lookAhead(automaton.ordered);
    for (const start of blockStarts(size)) this.block(start);
    this.root =
      this.score(automaton.start, 0, size) > -Infinity ? this.symbolNode(automaton.start, 0, size) : NO_NODE;
  }

  private block(first: number): number {
    let address = this.blocks.get(first);
    if (address === undefined) {
      const { kernel } = this.grammar;
      const bytes = kernel.blockBytes('best', this.size);
      if (this.free - this.layout.blocks > KEPT_BLOCK_BYTES || this.free + bytes > MEMORY_LIMIT) {
        this.blocks.clear();
        this.free = this.layout.blocks;
      }
      address = this.free;
      kernel.reserve(address + bytes);
      this.free = kernel.exports('best').fillBlock(address, first);
      this.blocks.set(first, address);
    }
    return address;
  }

  /** A symbol's best log probability over a span, in single precision. */
  score(symbol: number, start: number, end: number): number {
    const length = end - start;
    if (length > 1 && symbol >= this.grammar.automaton.phrases) return -Infinity;
    const lane = this.rowStarts[length] + symbol * (this.size - length + LANES) + start;
    return this.grammar.kernel.f32[(this.layout.chart >> 2) + lane];
  }

  private node(kind: number, state: number, start: number, end: number): number {
    return ((state * this.size + start) * this.size + end - 1) * KINDS + kind;
  }

  symbolNode(symbol: number, start: number, end: number): number {
    return this.node(SYMBOL, symbol, start, end);
  }

  item(node: number): Item {
    const packed = Math.floor(node / KINDS);
    const upper = Math.floor(packed / this.size);
    return { state: Math.floor(upper / this.size), start: upper % this.size, end: (packed % this.size) + 1 };
  }

  span(node: number): Span {
    return this.item(node);
  }

  word(node: number): string | undefined {
    return node % KINDS === WORD ? this.tokens[this.item(node).start] : undefined;
  }

  isCategory(node: number): boolean {
    return node % KINDS === SYMBOL;
  }

  label(node: number): string | null {
    return this.isCategory(node) ? this.grammar.automaton.labels[this.item(node).state] : null;
  }

  loop(node: number): number {
    if (!this.isCategory(node)) return -1;
    const { state, start, end } = this.item(node);
    const loop = this.grammar.chains.loop[state];
    return loop < 0 ? -1 : this.node(SYMBOL, loop, start, end);
  }

  edges(node: number, wanted: number): Edge[] {
    const item = this.item(node);
    if (node % KINDS === WORD) return [{ logProb: 0, left: NO_NODE, right: NO_NODE, bound: 0 }];
    return node % KINDS === SYMBOL ? this.symbolEdges(item) : this.branchEdges(item, wanted);
  }

  /** What stands below a symbol that no unary rule rewrites. Over a word that lacks this tag, it is impossible. */
  footOf(symbol: number, start: number, end: number): Pick<Edge, 'left' | 'logProb'> {
    if (end - start > 1) return { left: this.node(BRANCH, symbol, start, end), logProb: 0 };
    const logProb = this.tags[start].find(({ tag }) => tag === symbol)?.logProb ?? -Infinity;
    return { left: this.node(WORD, 0, start, end), logProb };
  }

  private symbolEdges({ state, start, end }: Item): Edge[] {
    const edges: Edge[] = [];
    const { left, logProb: own } = this.footOf(state, start, end);
    const bound = end - start > 1 ? this.score(state, start, end) : own;
    if (own > -Infinity) edges.push({ logProb: own, left, right: NO_NODE, bound });
    for (const { child, logProb } of this.grammar.chains.byParent[state]) {
      const bound = logProb + this.score(child, start, end);
      if (bound > -Infinity)
        edges.push({ logProb, left: this.symbolNode(child, start, end), right: NO_NODE, bound });
    }
    return edges;
  }

  private branchEdges({ state, start, end }: Item, wanted: number): Edge[] {
    const { phrases, symbols, firstInput, inputLeft, inputRight, inputLogProb } = this.grammar.automaton;
    const lane = start % LANES;
    const slots = this.block(start - lane) >> 2;
    const { i32, f32 } = this.grammar.kernel;
    const length = end - start;
    // One edge that reaches the chart's score is a best one, and the search can stop there.
    const ceiling = wanted === 1 && state < symbols ? this.score(state, start, end) : Infinity;
    let floor = -Infinity;
    const edges: Edge[] = [];
    for (let input = firstInput[state]; input < firstInput[state + 1]; input++) {
      const left = inputLeft[input];
      const slot = slots + left * (SLOT_BYTES >> 2);
      const lengths = i32[slot + 1];
      if (lengths === 0) continue;
      const right = inputRight[input];
      const values = (i32[slot] >> 2) + lane;
      const first = Math.max(lengths & 0xffff, right < phrases ? 1 : length - 1);
      const last = Math.min(lengths >>> 16, length - 1);
      const logProb = inputLogProb[input];
      for (let split = first; split <= last; split++) {
        const halves = Math.fround(f32[values + split * LANES] + this.score(right, start + split, end));
        const bound = Math.fround(halves + Math.fround(logProb));
        if (bound <= floor) continue;
        const edge = {
          logProb,
          left: this.node(left < symbols ? SYMBOL : BRANCH, left, start, start + split),
          right: this.symbolNode(right, start + split, end),
          bound,
        };
        if (bound >= ceiling) return [edge];
        if (edges.push(edge) < 2 * wanted) continue;
        edges.sort((a, b) => b.bound - a.bound).length = wanted;
        floor = edges[wanted - 1].bound;
      }
    }
    return edges;
  }
}
