/**
 * Earley's algorithm over a lattice, building a packed forest.
 *
 * An item is a dot with an origin, and its forest node holds the children read so far. Predicted items are never
 * made: a state keeps the set of predicted categories, and a finished symbol looks up the rules that it opens.
 * One word of lookahead filters both. Right recursion is linear by Leo's (1991) shortcut, and the nodes that the
 * shortcut skips are made afterwards, only where the parse needs them.
 */
import { Forest, NO_EDGE } from '../forest/forest.ts';
import { NO_NODE } from '../forest/hypergraph.ts';
import { hasCycle } from '../lattice/lattice.ts';
import { type CompiledCfg, type Dot, NONE } from './compile.ts';
import { EmptyNodes } from './empty-nodes.ts';
import type { Scan, ScannedInput } from './scanner.ts';

/** An item that waits for a symbol, and the dot that it will then move to. */
interface Waiter {
  readonly dot: Dot;
  readonly origin: number;
  readonly node: number;
}

/** All that waits for one symbol at one state. */
interface Wait {
  readonly waiters: Waiter[];
  /** Whether the predicted rules have been added. */
  opened: boolean;
  /** The symbol's nodes from this state. Kept only for input with cycles, where a waiter may come after them. */
  readonly found: number[];
  /** The last wait of the chain of lone waiters that starts here: itself if there is none, undefined until asked. */
  top: Wait | undefined;
  readonly state: number;
  readonly symbol: number;
}

/** A node that has been made but not yet combined with others: an item if it has a dot, else a symbol. */
interface Task {
  readonly dot: Dot | null;
  readonly symbol: number;
  readonly origin: number;
  readonly end: number;
  readonly node: number;
}

export class EarleyChart {
  readonly forest = new Forest();
  /** By state: the dots of the items that end there. */
  readonly reached: Dot[][];
  /** By state: the nodes that end there, by origin and dot; a symbol's key comes after those of the dots. */
  private readonly nodes: Map<number, number>[];
  private readonly waits: Map<number, Wait>[];
  /** By state; null where every category is predicted. */
  private readonly predicted: (Uint8Array | null)[] = [];
  private readonly skipped = new Map<number, [Wait, number][]>();
  private readonly agenda: Task[] = [];
  private readonly grammar: CompiledCfg;
  private readonly labels: readonly (string | null)[];
  private readonly input: ScannedInput;
  private readonly empty: EmptyNodes;
  private readonly keys: number;
  private readonly cyclic: boolean;
  private shortcuts: boolean;

  /** With `everywhere`, every category is sought from every state, as in bottom-up parsing. */
  constructor(
    grammar: CompiledCfg,
    labels: readonly (string | null)[],
    input: ScannedInput,
    everywhere = false,
  ) {
    this.grammar = grammar;
    this.labels = labels;
    this.input = input;
    this.empty = new EmptyNodes(grammar, labels, this.forest);
    this.keys = grammar.dotCount + grammar.names.length;
    this.cyclic = hasCycle(input.lattice);
    // With cycles no state is ever finished, so neither predictions nor lone waiters are known in time.
    const predicts = !everywhere && !this.cyclic;
    this.shortcuts = predicts;
    this.reached = input.arriving.map(() => []);
    this.nodes = input.arriving.map(() => new Map());
    this.waits = input.arriving.map(() => new Map());
    input.arriving.forEach((scans, state) => {
      for (const scan of scans) this.scan(scan);
      this.drain();
      if (predicts) this.predicted[state] = this.predict(state);
    });
    this.forest.root = this.rootNode();
    this.restoreSkipped();
  }

  /** The categories found, each with its node. */
  *categories(): Generator<{ category: number; node: number }> {
    for (const nodes of this.nodes) {
      for (const [key, node] of nodes) {
        const category = (key % this.keys) - this.grammar.dotCount;
        if (category >= 0 && category < this.grammar.roots.length) yield { category, node };
      }
    }
  }

  /** The node of the start symbol from the first state to this one, if there is one. */
  sentenceNode(state: number): number | undefined {
    return this.nodes[state].get(this.grammar.dotCount + this.grammar.start);
  }

  private predict(state: number): Uint8Array {
    const { leftCorners, roots, start } = this.grammar;
    const ahead = this.input.ahead[state];
    const predicted = new Uint8Array(roots.length);
    const pending = state === 0 ? [start] : [...this.waits[state].keys()];
    for (let symbol = pending.pop(); symbol !== undefined; symbol = pending.pop()) {
      if (symbol >= roots.length || predicted[symbol]) continue;
      predicted[symbol] = 1;
      const corners = leftCorners[symbol];
      for (let at = 0; at < corners.length; at++) if (ahead[corners[at]]) pending.push(corners[at]);
    }
    return predicted;
  }

  private scan({ from, to, symbol, word, tag, logProb }: Scan): void {
    if (tag === undefined) {
      this.forest.addEdge(this.symbolNode(symbol, from, to, word), NO_NODE, NO_NODE, logProb);
      return;
    }
    const leaf = this.forest.addNode('word', word, from, to);
    this.forest.addEdge(leaf, NO_NODE, NO_NODE, 0);
    this.forest.addEdge(this.symbolNode(symbol, from, to), leaf, NO_NODE, logProb);
  }

  private symbolNode(symbol: number, origin: number, end: number, word?: string): number {
    const key = origin * this.keys + this.grammar.dotCount + symbol;
    let node = this.nodes[end].get(key);
    if (node === undefined) {
      node = this.forest.addNode(
        word === undefined ? 'category' : 'word',
        word ?? this.labels[symbol],
        origin,
        end,
      );
      this.nodes[end].set(key, node);
      this.agenda.push({ dot: null, symbol, origin, end, node });
    }
    return node;
  }

  /** Moves a dot over `right`. A rule's first child and its last step need no node of their own. */
  private advance(dot: Dot, origin: number, end: number, left: number, right: number): void {
    if (dot.next.length === 0) {
      this.forest.addEdge(this.symbolNode(dot.category, origin, end), left, right, dot.logProb, dot.rule);
    } else if (left === NO_NODE) {
      this.agenda.push({ dot, symbol: NONE, origin, end, node: right });
    } else {
      const key = origin * this.keys + dot.id;
      let node = this.nodes[end].get(key);
      if (node === undefined) {
        this.nodes[end].set(key, (node = this.forest.addNode('part', null, origin, end)));
        this.agenda.push({ dot, symbol: NONE, origin, end, node });
      }
      this.forest.addEdge(node, left, right, 0);
    }
  }

  private drain(): void {
    for (let task = this.agenda.pop(); task; task = this.agenda.pop()) {
      if (task.dot) this.extend(task.dot, task);
      else this.complete(task);
    }
  }

  private extend(dot: Dot, { origin, end, node }: Task): void {
    const ahead = this.input.ahead[end];
    const { nullable } = this.grammar;
    this.reached[end].push(dot);
    if (dot.rule !== NONE) {
      this.forest.addEdge(this.symbolNode(dot.category, origin, end), node, NO_NODE, dot.logProb, dot.rule);
    }
    for (let at = 0; at < dot.next.length; at++) {
      const next = dot.next[at];
      if (nullable[next.symbol]) this.advance(next, origin, end, node, this.empty.category(next.symbol, end));
      if (!ahead[next.symbol]) continue;
      const wait = this.wait(end, next.symbol);
      wait.waiters.push({ dot: next, origin, node });
      for (const found of wait.found) this.advance(next, origin, this.forest.ends[found], node, found);
    }
  }

  private wait(state: number, symbol: number): Wait {
    let wait = this.waits[state].get(symbol);
    if (!wait) {
      wait = { waiters: [], opened: false, found: [], top: undefined, state, symbol };
      this.waits[state].set(symbol, wait);
    }
    return wait;
  }

  /** The wait for a symbol at a finished state, with the predicted rules that the symbol opens. */
  private fullWait(state: number, symbol: number): Wait {
    const wait = this.wait(state, symbol);
    if (wait.opened) return wait;
    wait.opened = true;
    const predicted = this.predicted[state];
    const dots = this.grammar.openedBy[symbol];
    for (let at = 0; at < dots.length; at++) {
      const dot = dots[at];
      if (predicted && !predicted[dot.category]) continue;
      wait.waiters.push({ dot, origin: state, node: this.empty.prefix(dot.previous!, state) });
    }
    return wait;
  }

  private complete({ symbol, origin, end, node }: Task): void {
    const wait = this.fullWait(origin, symbol);
    if (this.cyclic) wait.found.push(node);
    const top = this.shortcuts ? this.topOf(wait) : wait;
    if (top === wait) return this.feed(wait, node, end);
    const above = this.symbolNode(top.symbol, top.state, end);
    const skipped = this.skipped.get(above);
    if (skipped) skipped.push([wait, node]);
    else this.skipped.set(above, [[wait, node]]);
  }

  private feed({ waiters }: Wait, node: number, end: number): void {
    for (let at = 0; at < waiters.length; at++) {
      this.advance(waiters[at].dot, waiters[at].origin, end, waiters[at].node, node);
    }
  }

  /** Where a wait leads if one rule alone waits there and the symbol finishes it. The parser itself waits for the root. */
  private leadsTo({ waiters, state, symbol }: Wait): Wait | undefined {
    if (waiters.length !== 1 || !waiters[0].dot.closed || (state === 0 && symbol === this.grammar.start))
      return undefined;
    return this.fullWait(waiters[0].origin, waiters[0].dot.category);
  }

  private topOf(wait: Wait): Wait {
    if (wait.top) return wait.top;
    const chain: Wait[] = [];
    let last = wait;
    while (!last.top) {
      chain.push(last);
      const next = this.leadsTo(last);
      if (next) last = next;
      else last.top = last;
    }
    for (const link of chain) link.top = last.top;
    return last.top;
  }

  private rootNode(): number {
    const { start, nullable } = this.grammar;
    const ways = this.input.lattice.finals.flatMap(({ state, logProb }) => {
      const empty = state === 0 && nullable[start] ? this.empty.category(start, 0) : undefined;
      return [empty, this.sentenceNode(state)].flatMap((node) =>
        node === undefined ? [] : { node, logProb },
      );
    });
    if (ways.length === 0) return NO_NODE;
    if (ways.length === 1 && ways[0].logProb === 0) return ways[0].node;
    const root = this.forest.addNode('part', null, 0, this.forest.ends[ways[ways.length - 1].node]);
    for (const { node, logProb } of ways) this.forest.addEdge(root, node, NO_NODE, logProb);
    return root;
  }

  /** Walks down from the root, and runs each skipped chain that it meets. A chain's nodes are below its top only. */
  private restoreSkipped(): void {
    if (this.skipped.size === 0 || this.forest.root === NO_NODE) return;
    this.shortcuts = false;
    const { firstEdge, nextEdge, lefts, rights } = this.forest;
    const seen = new Set([NO_NODE, this.forest.root]);
    for (const node of seen) {
      if (node === NO_NODE) continue;
      for (const [wait, child] of this.skipped.get(node) ?? [])
        this.feed(wait, child, this.forest.ends[child]);
      this.drain();
      for (let edge = firstEdge[node]; edge !== NO_EDGE; edge = nextEdge[edge])
        seen.add(lefts[edge]).add(rights[edge]);
    }
  }
}
