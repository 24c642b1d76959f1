/**
 * Earley's algorithm with unification in the completer, over a lattice.
 *
 * Prediction only chooses which rules are tried at a state, by their signatures, and hands no features down. So each
 * constituent has just what its own rules give it: every parse is minimal (Tomuro and Lytinen 2001), and a
 * constituent serves all the items that wait for it, with no parent pointers. An item and a constituent are combined
 * when the later of the two arrives, so empty rules and cyclic input need no special order.
 */
import type { Node } from '../features/node.ts';
import { Forest } from '../forest/forest.ts';
import { NO_NODE } from '../forest/hypergraph.ts';
import { hasCycle, type Lattice } from '../lattice/lattice.ts';
import { Combiner } from './combine.ts';
import type { CompiledGrammar, CompiledRule, Slot } from './compile.ts';
import type { Guide } from './guide.ts';
import { Cell, type Constituent, type Failure, type Item } from './items.ts';
import { CROWDED, MOST_EDGES, MOST_NESTED, MOST_VARIANTS, Overflow, SPOILED_EDGES } from './limits.ts';
import type { Signature } from './quick-check.ts';
import type { Restrictor } from './restrictor.ts';

export interface ChartOptions {
  /** A constituent's label in the forest, from its category. */
  readonly label: (category: string | undefined) => string | null;
  readonly restrictor?: Restrictor;
  readonly guide?: Guide;
  /** Told of each step that fails, and each that does not. Asking for it turns the quick check off. */
  readonly observer?: {
    failed(failure: Failure): void;
    advanced(rule: CompiledRule, dot: number, start: number, end: number): void;
  };
}

/** What begins at one state. Items and constituents are in buckets by category. */
interface State {
  readonly words: Map<string, { node: number; end: number }[]>;
  readonly predicted: Set<CompiledRule>;
  readonly waiting: Map<number, Item[]>;
  readonly found: Map<number, Constituent[]>;
  /** By end and category, and by end, rule and dot. */
  readonly constituents: Map<number, Cell<Constituent>>;
  readonly items: Map<number, Cell<Item>>;
}

const NO_SIGNATURE: Signature = [];
const NONE: readonly never[] = [];

function append<K, T>(lists: Map<K, T[]>, key: K, value: T): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}

function cellOf<T extends Item | Constituent>(cells: Map<number, Cell<T>>, key: number): Cell<T> {
  let cell = cells.get(key);
  if (!cell) cells.set(key, (cell = new Cell()));
  return cell;
}

export class FeatureChart {
  readonly forest = new Forest();
  private readonly grammar: CompiledGrammar;
  private readonly options: ChartOptions;
  private readonly combiner: Combiner;
  private readonly states: State[];
  private readonly cyclic: boolean;
  private readonly agenda: (Item | Constituent)[] = [];
  private edges = 0;
  private spoiledEdges = 0;

  /** Throws `Overflow` past a limit. A pass that the restrictor finds spoiled may stop early. */
  constructor(grammar: CompiledGrammar, lattice: Lattice, options: ChartOptions) {
    this.grammar = grammar;
    this.options = options;
    this.combiner = new Combiner(grammar, options.restrictor, options.observer !== undefined);
    this.cyclic = hasCycle(lattice);
    this.states = Array.from({ length: lattice.states }, () => ({
      words: new Map(),
      predicted: new Set(),
      waiting: new Map(),
      found: new Map(),
      constituents: new Map(),
      items: new Map(),
    }));
    this.readWords(lattice);
    this.predict(grammar.startSlot, grammar.startSlot.signature, 0);
    for (let edge = this.agenda.pop(); edge && this.spoiledEdges < SPOILED_EDGES; edge = this.agenda.pop()) {
      if ('rule' in edge) this.wait(edge);
      else this.complete(edge);
    }
    this.gatherRoots(lattice);
  }

  private readWords({ arcs }: Lattice): void {
    const { forest, grammar } = this;
    for (const { from, to, word, except, logProb } of arcs) {
      for (const text of word === null ? grammar.words : [word]) {
        if (except?.includes(text)) continue;
        const { words } = this.states[from];
        let node = words.get(text)?.find(({ end }) => end === to)?.node;
        if (node === undefined)
          append(words, text, { node: (node = forest.addNode('word', text, from, to)), end: to });
        forest.addEdge(node, NO_NODE, NO_NODE, logProb);
        for (const rule of grammar.byFirstWord.get(text) ?? NONE) this.begin(rule, from);
      }
    }
  }

  private begin(rule: CompiledRule, state: number): void {
    const { predicted } = this.states[state];
    if (predicted.has(rule) || this.options.guide?.starts(rule, state) === false) return;
    predicted.add(rule);
    const signature = rule.slots.at(0)?.signature ?? NO_SIGNATURE;
    this.agenda.push({
      rule,
      dot: 0,
      start: state,
      end: state,
      structure: rule.root,
      node: NO_NODE,
      signature,
      depth: 0,
    });
  }

  private predict(slot: Slot, signature: Signature, state: number): void {
    const { grammar } = this;
    const { predicted } = this.states[state];
    const explains = this.options.observer !== undefined;
    const rules = explains ? grammar.rulesFor(slot) : grammar.buildersOf(slot);
    for (let at = 0; at < rules.length; at++) {
      const rule = rules[at];
      if (predicted.has(rule)) continue;
      if (explains || grammar.quickCheck.mayUnify(signature, rule.mother.signature)) this.begin(rule, state);
    }
  }

  private wait(item: Item): void {
    const state = this.states[item.end];
    const slot = item.rule.slots.at(item.dot);
    if (!slot) return this.advance(item, null, NO_NODE, item.end);
    if (slot.word !== null) {
      for (const { node, end } of state.words.get(slot.word) ?? NONE) this.advance(item, null, node, end);
      return;
    }
    append(state.waiting, slot.bucket, item);
    this.predict(slot, item.signature, item.end);
    const found = state.found.get(slot.bucket) ?? NONE;
    for (let at = 0; at < found.length; at++) this.combine(item, found[at]);
  }

  private complete(constituent: Constituent): void {
    const state = this.states[constituent.start];
    append(state.found, constituent.bucket, constituent);
    const waiting = state.waiting.get(constituent.bucket) ?? NONE;
    for (let at = 0; at < waiting.length; at++) this.combine(waiting[at], constituent);
  }

  private combine(item: Item, daughter: Constituent): void {
    if (this.options.observer || this.grammar.quickCheck.mayUnify(item.signature, daughter.signature)) {
      this.advance(item, daughter, daughter.node, daughter.end);
    }
  }

  private advance(item: Item, daughter: Constituent | null, child: number, end: number): void {
    const { guide, observer } = this.options;
    const { rule, dot, start } = item;
    const isLast = dot >= rule.slots.length - 1;
    if (isLast && guide?.spans(rule, start, end) === false) return;
    // What covers no words, or the same words again, can meet a structure that was built from it.
    const structure = this.combiner.advance(item, daughter?.structure ?? null, start === end || this.cyclic);
    if (!structure) return observer?.failed({ rule, dot, start, end, ...this.combiner.refusal! });
    observer?.advanced(rule, dot, start, end);
    const depth = Math.max(item.end === end ? item.depth : 0, daughter?.start === start ? daughter.depth : 0);
    const { node } = isLast
      ? this.constituent(rule, structure, start, end, depth + 1)
      : this.item(item, structure, end, depth);
    const [left, right] = item.node === NO_NODE ? [child, NO_NODE] : [item.node, child];
    if (isLast) this.forest.addEdge(node, left, right, rule.logProb, rule.index);
    else this.forest.addEdge(node, left, right, 0);
  }

  private constituent(
    rule: CompiledRule,
    structure: Node,
    start: number,
    end: number,
    depth: number,
  ): Constituent {
    const { grammar, options } = this;
    const category = structure.child(grammar.categoryLabel)?.atom ?? -1;
    const cell = cellOf(this.states[start].constituents, (category + 1) * this.states.length + end);
    return cell.intern(structure, () => {
      if (depth > MOST_NESTED) throw new Overflow('nested', rule, start, end);
      if (cell.size > (options.restrictor ? MOST_VARIANTS : CROWDED))
        throw new Overflow('variants', rule, start, end);
      const node = this.forest.addNode('category', options.label(grammar.categoryOf(structure)), start, end);
      const signature = grammar.quickCheck.signature(structure);
      return this.schedule(
        { bucket: rule.mother.bucket, start, end, structure, node, signature, depth },
        rule,
      );
    });
  }

  private item({ rule, dot: done, start }: Item, structure: Node, end: number, depth: number): Item {
    const { grammar } = this;
    const dot = done + 1;
    const key = (dot * grammar.rules.length + rule.index) * this.states.length + end;
    return cellOf(this.states[start].items, key).intern(structure, () => {
      const next = structure.child(rule.slots[dot].label);
      const signature = next ? grammar.quickCheck.signature(next) : NO_SIGNATURE;
      const node = this.forest.addNode('part', null, start, end);
      return this.schedule({ rule, dot, start, end, structure, node, signature, depth }, rule);
    });
  }

  private schedule<T extends Item | Constituent>(edge: T, rule: CompiledRule): T {
    if (++this.edges > MOST_EDGES) throw new Overflow('edges', rule, edge.start, edge.end);
    if (this.options.restrictor?.isSpoiled) this.spoiledEdges++;
    this.agenda.push(edge);
    return edge;
  }

  /** The root of the forest gathers the constituents that are parses. */
  private gatherRoots({ finals }: Lattice): void {
    const { forest, combiner, grammar } = this;
    for (const { structure, node, end } of this.states[0].found.get(grammar.startSlot.bucket) ?? NONE) {
      const final = finals.find(({ state }) => state === end);
      if (!final) continue;
      if (!combiner.isRoot(structure)) {
        this.options.observer?.failed({ rule: null, dot: 0, start: 0, end, ...combiner.refusal! });
        continue;
      }
      if (forest.root === NO_NODE) forest.root = forest.addNode('part', null, 0, end);
      forest.addEdge(forest.root, node, NO_NODE, final.logProb);
    }
  }
}
