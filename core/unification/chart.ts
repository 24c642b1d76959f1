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
import type { Viable } from './lookahead.ts';
import type { Signature } from './quick-check.ts';
import type { Restrictor } from './restrictor.ts';
import { Twins } from './twins.ts';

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
  /** The rules, and the slots, that have yet to be predicted and may be. */
  unpredicted: Viable;
  viable: Viable;
  /** Steps put off until a daughter turns up that may follow them. */
  readonly deferred: Map<number, Deferred[]>;
  readonly waiting: Map<number, Item[]>;
  readonly found: Map<number, Constituent[]>;
  /** By end and category, and by end, rule and dot. */
  readonly constituents: Map<number, Cell<Constituent>>;
  readonly items: Map<number, Cell<Item>>;
}

/** An item, a daughter that passed the quick check for it, and what the rule then wants next. */
interface Deferred {
  readonly item: Item;
  readonly daughter: Constituent;
  readonly next: Signature;
}

const NOTHING_VIABLE: Viable = new Uint8Array(0);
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
  private readonly twins: Twins;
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
    this.twins = new Twins(grammar);
    this.cyclic = hasCycle(lattice);
    this.states = Array.from({ length: lattice.states }, () => ({
      words: new Map(),
      unpredicted: NOTHING_VIABLE,
      viable: NOTHING_VIABLE,
      deferred: new Map(),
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
      }
    }
    this.states.forEach((state, at) => {
      const words = [...state.words.keys()];
      // A failure is explained by steps that the quick check would have ruled out.
      state.viable = this.options.observer
        ? new Uint8Array(grammar.idCount).fill(1)
        : grammar.lookahead.before(words);
      state.unpredicted = state.viable.slice();
      for (const word of words)
        for (const rule of grammar.byFirstWord.get(word) ?? NONE) this.begin(rule, at);
    });
  }

  private begin(rule: CompiledRule, state: number): void {
    this.states[state].unpredicted[rule.index] = 0;
    if (this.options.guide?.starts(rule, state) === false) return;
    const signature = rule.slots.at(0)?.signature ?? NO_SIGNATURE;
    this.agenda.push({
      rule,
      dot: 0,
      daughters: NONE,
      trail: '',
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
    const { unpredicted } = this.states[state];
    if (!unpredicted[slot.id] && slot !== grammar.startSlot) return;
    if (signature === slot.signature) unpredicted[slot.id] = 0;
    const explains = this.options.observer !== undefined;
    const rules = explains ? grammar.rulesFor(slot) : grammar.buildersOf(slot);
    for (let at = 0; at < rules.length; at++) {
      const rule = rules[at];
      if (!unpredicted[rule.index]) continue;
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
    this.resume(state.deferred.get(constituent.bucket), constituent);
    const waiting = state.waiting.get(constituent.bucket) ?? NONE;
    for (let at = 0; at < waiting.length; at++) this.combine(waiting[at], constituent);
  }

  private resume(steps: Deferred[] | undefined, { signature }: Constituent): void {
    if (!steps) return;
    let kept = 0;
    for (let at = 0; at < steps.length; at++) {
      const { item, daughter, next } = steps[at];
      if (this.grammar.quickCheck.mayUnify(next, signature))
        this.advance(item, daughter, daughter.node, daughter.end);
      else steps[kept++] = steps[at];
    }
    steps.length = kept;
  }

  /** Most rules that are begun find no next daughter, so no step is unified and copied before there may be one. */
  private combine(item: Item, daughter: Constituent): void {
    const { quickCheck } = this.grammar;
    const { observer } = this.options;
    if (!observer && !quickCheck.mayUnify(item.signature, daughter.signature)) return;
    const next = item.rule.slots.at(item.dot + 1);
    const state = this.states[daughter.end];
    if (next && !state.viable[next.id]) return;
    if (!observer && next?.word === null) {
      const found = state.found.get(next.bucket) ?? NONE;
      let at = 0;
      while (at < found.length && !quickCheck.mayUnify(next.signature, found[at].signature)) at++;
      if (at === found.length) {
        append(state.deferred, next.bucket, { item, daughter, next: next.signature });
        return this.predict(next, next.signature, daughter.end);
      }
    }
    this.advance(item, daughter, daughter.node, daughter.end);
  }

  private advance(item: Item, daughter: Constituent | null, child: number, end: number): void {
    const { guide, observer } = this.options;
    const { rule, dot, start } = item;
    const isLast = dot >= rule.slots.length - 1;
    if (isLast && guide?.spans(rule, start, end) === false) return;
    // What covers no words, or the same words again, can meet a structure that was built from it.
    const structure = this.combiner.advance(item, daughter?.structure ?? null, start === end || this.cyclic);
    if (!structure)
      return observer?.failed({
        rule,
        dot,
        daughters: item.daughters,
        start,
        end,
        ...this.combiner.refusal!,
      });
    observer?.advanced(rule, dot, start, end);
    const overlaps = this.grammar.overlapping.has(rule);
    const daughters = overlaps || observer ? [...item.daughters, daughter?.structure ?? null] : NONE;
    const trail = overlaps ? `${item.trail} ${child}` : '';
    if (overlaps && isLast && this.twins.isRepeat(rule, trail, daughters)) return;
    const depth = Math.max(item.end === end ? item.depth : 0, daughter?.start === start ? daughter.depth : 0);
    const { node } = isLast
      ? this.constituent(rule, structure, start, end, depth + 1)
      : this.item({ rule, dot: dot + 1, daughters, trail, start, end, structure, depth });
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

  private item({
    rule,
    dot,
    daughters,
    trail,
    start,
    end,
    structure,
    depth,
  }: Omit<Item, 'node' | 'signature'>): Item {
    const { grammar } = this;
    const make = (): Item => {
      const next = structure.child(rule.slots[dot].label);
      const signature = next ? grammar.quickCheck.signature(next) : NO_SIGNATURE;
      const node = this.forest.addNode('part', null, start, end);
      return this.schedule(
        { rule, dot, daughters, trail, start, end, structure, node, signature, depth },
        rule,
      );
    };
    if (trail !== '') return make();
    const key = (dot * grammar.rules.length + rule.index) * this.states.length + end;
    return cellOf(this.states[start].items, key).intern(structure, make);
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
        this.options.observer?.failed({
          rule: null,
          dot: 0,
          daughters: NONE,
          start: 0,
          end,
          ...combiner.refusal!,
        });
        continue;
      }
      if (forest.root === NO_NODE) forest.root = forest.addNode('part', null, 0, end);
      forest.addEdge(forest.root, node, NO_NODE, final.logProb);
    }
  }
}
