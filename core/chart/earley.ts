/**
 * Earley's algorithm over a lattice, building a packed forest.
 *
 * An item is a dot with an origin, and its forest node holds the children read so far. Predicted items are never
 * made: a state keeps the set of predicted categories, and a finished symbol looks up the rules that it opens.
 * One word of lookahead filters both. Right recursion is linear by Leo's (1991) shortcut, and the nodes that the
 * shortcut skips are made afterwards, only where the parse needs them.
 */
import { EdgeTally, Forest, MAX_EDGES, NO_EDGE } from '../forest/forest.ts';
import { NO_NODE } from '../forest/hypergraph.ts';
import { hasCycle } from '../lattice/lattice.ts';
import { type CompiledCfg, type Dot, NONE } from './compile.ts';
import { EmptyNodes } from './empty-nodes.ts';
import { ABSENT, TripleTable } from './triple-table.ts';
import type { Scan, ScannedInput } from './scanner.ts';

/** An item that waits for a symbol, and the dot that it will then move to. */
interface Waiter {
  readonly dot: Dot;
  readonly origin: number;
  readonly node: number;
}

/** All that waits for one symbol at one state. */
interface Wait {
  waiters: Waiter[];
  /** Whether the predicted rules have been added. */
  opened: boolean;
  /** The symbol's nodes from this state. Kept only for input with cycles, where a waiter may come after them. */
  found: number[] | undefined;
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

const NO_WAITERS: Waiter[] = [];
/** A smaller forest says too little about how it will grow. */
const FORESEEN_FROM = 200_000;

/** Most waits have one waiter, and a first `push` would reserve room for many. */
function addWaiter(wait: Wait, waiter: Waiter): void {
  if (wait.waiters === NO_WAITERS) wait.waiters = [waiter];
  else wait.waiters.push(waiter);
}

export class EarleyChart {
  readonly forest: Forest;
  /** The last state that an analysis from the start reaches, and the dots of the items that end there. */
  readonly frontier = { state: 0, dots: [] as Dot[] };
  /** By end, length and dot. A symbol counts as a dot after the grammar's last. */
  private readonly nodes: TripleTable;
  private readonly waits: Wait[] = [];
  /** Places in `waits`, by state and symbol. */
  private readonly waitIndex: TripleTable;
  /** By state, then category. Null when every category is predicted everywhere. */
  private readonly predicted: Uint8Array | null;
  private readonly skipped = new Map<number, [Wait, number][]>();
  private readonly agenda: Task[] = [];
  private readonly grammar: CompiledCfg;
  private readonly labels: readonly (string | null)[];
  private readonly input: ScannedInput;
  private readonly empty: EmptyNodes;
  private readonly cyclic: boolean;
  private shortcuts: boolean;

  /**
   * With `everywhere`, every category is sought from every state, as in bottom-up parsing.
   * A forest that is heading for its limit is first counted in a `tally`, which refuses it in a fraction of the time.
   */
  constructor(
    grammar: CompiledCfg,
    labels: readonly (string | null)[],
    input: ScannedInput,
    everywhere = false,
    tally?: EdgeTally,
  ) {
    this.forest = tally ?? new Forest();
    this.grammar = grammar;
    this.labels = labels;
    this.input = input;
    this.empty = new EmptyNodes(grammar, labels, this.forest);
    this.nodes = new TripleTable(tally ? 0 : 4 * input.lattice.states);
    this.waitIndex = new TripleTable(2 * input.lattice.states);
    this.cyclic = hasCycle(input.lattice);
    // With cycles no state is ever finished, so neither predictions nor lone waiters are known in time.
    const predicts = !everywhere && !this.cyclic;
    this.shortcuts = predicts;
    this.predicted = predicts ? new Uint8Array(input.lattice.states * grammar.roots.length) : null;
    let counted = tally !== undefined || this.cyclic;
    for (let state = 0; state < input.lattice.states; state++) {
      const firstWait = this.waits.length;
      for (const scan of input.arriving[state]) this.scan(scan);
      this.drain();
      if (this.predicted) this.predict(this.predicted, state, firstWait);
      // Nodes are looked up only at the state where they end, until the root is sought.
      if (tally) this.nodes.clear();
      if (!counted && (counted = this.mayOutgrow(state)))
        new EarleyChart(grammar, labels, input, everywhere, new EdgeTally());
    }
    if (tally) return;
    this.forest.root = this.rootNode();
    this.restoreSkipped();
  }

  /** Whether the forest would pass its limit if it grew as the cube of the states from here on. */
  private mayOutgrow(state: number): boolean {
    const edges = this.forest.lefts.length;
    return edges > FORESEEN_FROM && edges * (this.input.lattice.states / (state + 1)) ** 3 > MAX_EDGES;
  }

  /** The node of the start symbol from the first state to this one, or `NO_NODE`. */
  sentenceNode(state: number): number {
    return this.nodes.get(state, state, this.grammar.dotCount + this.grammar.start);
  }

  /** Marks what the items that end at a state wait for, and all that can begin those with a word that comes next. */
  private predict(predicted: Uint8Array, state: number, firstWait: number): void {
    const { leftCorners, roots, start } = this.grammar;
    const ahead = this.input.ahead[state];
    const row = state * roots.length;
    const pending = state === 0 ? [start] : [];
    for (let at = firstWait; at < this.waits.length; at++) {
      if (this.waits[at].state === state) pending.push(this.waits[at].symbol);
    }
    for (let symbol = pending.pop(); symbol !== undefined; symbol = pending.pop()) {
      if (symbol >= roots.length || predicted[row + symbol]) continue;
      predicted[row + symbol] = 1;
      const corners = leftCorners[symbol];
      for (let at = 0; at < corners.length; at++) if (ahead[corners[at]]) pending.push(corners[at]);
    }
  }

  private scan({ from, to, symbol, word, tagged, logProb }: Scan): void {
    if (!tagged) {
      this.forest.addEdge(this.symbolNode(symbol, from, to, word), NO_NODE, NO_NODE, logProb);
      return;
    }
    const leaf = this.forest.addNode('word', word, from, to);
    this.forest.addEdge(leaf, NO_NODE, NO_NODE, 0);
    this.forest.addEdge(this.symbolNode(symbol, from, to), leaf, NO_NODE, logProb);
  }

  private symbolNode(symbol: number, origin: number, end: number, word?: string): number {
    const key = this.grammar.dotCount + symbol;
    let node = this.nodes.get(end, end - origin, key);
    if (node === ABSENT) {
      node = this.forest.addNode(
        word === undefined ? 'category' : 'word',
        word ?? this.labels[symbol],
        origin,
        end,
      );
      this.nodes.add(end, end - origin, key, node);
      this.agenda.push({ dot: null, symbol, origin, end, node });
    }
    return node;
  }

  /** Whether an item can lead anywhere, given the words that come next. */
  private isViable({ rule, next }: Dot, end: number): boolean {
    if (rule !== NONE) return true;
    const ahead = this.input.ahead[end];
    const { nullable } = this.grammar;
    for (let at = 0; at < next.length; at++)
      if (ahead[next[at].symbol] || nullable[next[at].symbol]) return true;
    return false;
  }

  private reach(state: number): void {
    if (state <= this.frontier.state) return;
    this.frontier.state = state;
    this.frontier.dots.length = 0;
  }

  /** Moves a dot over `right`. A rule's first child and its last step need no node of their own. */
  private advance(dot: Dot, origin: number, end: number, left: number, right: number): void {
    const { frontier } = this;
    this.reach(end);
    if (dot.next.length === 0) {
      this.forest.addEdge(this.symbolNode(dot.category, origin, end), left, right, dot.logProb, dot.rule);
      return;
    }
    if (end === frontier.state) frontier.dots.push(dot);
    if (!this.isViable(dot, end)) return;
    if (left === NO_NODE) return void this.agenda.push({ dot, symbol: NONE, origin, end, node: right });
    let node = this.nodes.get(end, end - origin, dot.id);
    if (node === ABSENT) {
      this.nodes.add(end, end - origin, dot.id, (node = this.forest.addNode('part', null, origin, end)));
      this.agenda.push({ dot, symbol: NONE, origin, end, node });
    }
    this.forest.addEdge(node, left, right, 0);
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
    if (dot.rule !== NONE) {
      this.forest.addEdge(this.symbolNode(dot.category, origin, end), node, NO_NODE, dot.logProb, dot.rule);
    }
    for (let at = 0; at < dot.next.length; at++) {
      const next = dot.next[at];
      if (nullable[next.symbol]) this.advance(next, origin, end, node, this.empty.category(next.symbol, end));
      if (!ahead[next.symbol]) continue;
      const wait = this.wait(end, next.symbol);
      addWaiter(wait, { dot: next, origin, node });
      if (wait.found)
        for (const found of wait.found) this.advance(next, origin, this.forest.ends[found], node, found);
    }
  }

  private wait(state: number, symbol: number): Wait {
    const index = this.waitIndex.get(state, symbol, 0);
    if (index !== ABSENT) return this.waits[index];
    const wait = { waiters: NO_WAITERS, opened: false, found: undefined, top: undefined, state, symbol };
    this.waitIndex.add(state, symbol, 0, this.waits.push(wait) - 1);
    return wait;
  }

  /** The wait for a symbol at a finished state, with the predicted rules that the symbol opens. */
  private fullWait(state: number, symbol: number): Wait {
    const wait = this.wait(state, symbol);
    if (wait.opened) return wait;
    wait.opened = true;
    const { predicted } = this;
    const row = state * this.grammar.roots.length;
    const dots = this.grammar.openedBy[symbol];
    for (let at = 0; at < dots.length; at++) {
      const dot = dots[at];
      if (predicted && !predicted[row + dot.category]) continue;
      addWaiter(wait, { dot, origin: state, node: this.empty.prefix(dot.previous!, state) });
    }
    return wait;
  }

  private complete({ symbol, origin, end, node }: Task): void {
    const wait = this.fullWait(origin, symbol);
    if (this.cyclic) (wait.found ??= []).push(node);
    const top = this.shortcuts ? this.topOf(wait) : wait;
    if (top === wait) return this.feed(wait, node, end);
    this.reach(end);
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
      const empty = state === 0 && nullable[start] ? this.empty.category(start, 0) : NO_NODE;
      return [empty, this.sentenceNode(state)].flatMap((node) => (node === NO_NODE ? [] : { node, logProb }));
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
    const seen: boolean[] = [];
    const pending = [this.forest.root];
    for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
      if (node === NO_NODE || seen[node]) continue;
      while (seen.length <= node) seen.push(false);
      seen[node] = true;
      const skipped = this.skipped.get(node);
      if (skipped) for (const [wait, child] of skipped) this.feed(wait, child, this.forest.ends[child]);
      this.drain();
      for (let edge = firstEdge[node]; edge !== NO_EDGE; edge = nextEdge[edge])
        pending.push(lefts[edge], rights[edge]);
    }
  }
}
