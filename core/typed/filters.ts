import type { Node } from '../features/node.ts';
import type { Span } from '../tree/tree.ts';
import { ARCS, Arena, TYPE } from './arena.ts';
import { ArenaUnifier, CYCLIC } from './arena-unifier.ts';
import { Edge, Memo } from './edge.ts';
import type { TypedGrammar } from './grammar.ts';
import { BOTTOM } from './hierarchy.ts';
import type { Entry } from './lexicon.ts';
import { Packing } from './packing.ts';
import { QuickCheck, type Vector } from './quick-check.ts';
import type { Instance, TypedRule } from './rules.ts';

const UNTRIED = 0;
const FEEDS = 1;
const BARRED = 2;

interface Prepared {
  readonly mother: number;
  readonly daughters: readonly number[];
  readonly vectors: Vector[];
  /** What the rule gives of any daughters. */
  result?: Edge;
}

/** Applies rules to the chart's restricted structures, behind the rule filter and the quick check. Both fill as they are used. */
export class Filters {
  readonly arena = new Arena();
  readonly unifier: ArenaUnifier;
  private readonly check: QuickCheck;
  private readonly packing: Packing;
  private readonly grammar: TypedGrammar;
  /** For each rule and daughter: whether each rule's mother can be that daughter. */
  private readonly feeding: Uint8Array[][];
  private readonly started = new Map<TypedRule | undefined, readonly TypedRule[]>();
  /** The features that a mother loses. */
  private readonly omitted: Uint8Array;
  private prepared: Prepared[] = [];
  private roots = new Map<Instance, number>();

  constructor(grammar: TypedGrammar) {
    const { types, restricted, rules, deleted } = grammar;
    this.grammar = grammar;
    this.unifier = new ArenaUnifier(this.arena, types, restricted);
    this.check = new QuickCheck(this.arena, this.unifier, types.hierarchy);
    this.packing = new Packing(this.arena.memory, this.unifier, types.hierarchy);
    this.feeding = rules.map(({ paths }) => paths.map(() => new Uint8Array(rules.length)));
    this.omitted = deleted.map((mark, label) => mark | restricted.spent[label]);
    this.prepare();
  }

  private prepare(): void {
    const { arena, grammar } = this;
    const stored = (structure: Node): number =>
      arena.keep(() => arena.store(structure, true, grammar.restricted));
    this.roots = new Map(grammar.roots.map((root) => [root, stored(root.structure)]));
    this.prepared = grammar.rules.map(({ structure, paths }) => {
      const mother = stored(structure);
      const daughters = paths.map((path) =>
        path.reduce((node, label) => arena.valueOf(arena.memory[node + ARCS], label), mother),
      );
      return { mother, daughters, vectors: paths.map(() => new Int32Array(0)) };
    });
  }

  /** Frees the last sentence's edges. Gives true if those that were to last had to go too. */
  beginSentence(): boolean {
    if (!this.arena.clear()) return false;
    this.unifier.forgetConstraints();
    this.prepare();
    return true;
  }

  /** A structure of its own for one place in the input. */
  lexicalEdge(span: Span, entry: Entry, structure: Node): Edge {
    return new Edge(span, entry, [], this.arena, this.arena.store(structure, false, this.grammar.restricted));
  }

  /** The rule filter. It may start a generation. */
  feeds(below: TypedRule | undefined, rule: TypedRule, place: number): boolean {
    if (!below) return true;
    const known = this.feeding[rule.index][place];
    if (known[below.index] === UNTRIED) {
      const result = (this.prepared[below.index].result ??= this.arena.keep(() =>
        this.apply({ start: 0, end: 0 }, below, [])!,
      ));
      const fits =
        this.passes(this.ruleVector(rule, place), result) &&
        this.fits(this.prepared[rule.index].daughters[place], result);
      known[below.index] = fits ? FEEDS : BARRED;
    }
    return known[below.index] === FEEDS;
  }

  /** The phrasal rules whose key daughter the edge may be. */
  startedBy(edge: Edge): readonly TypedRule[] {
    if (edge.memo?.starts) return edge.memo.starts;
    let fed = this.started.get(edge.rule);
    if (!fed) {
      fed = this.grammar.rules.filter((rule) => !rule.lexical && this.feeds(edge.rule, rule, rule.order[0]));
      this.started.set(edge.rule, fed);
    }
    const rules = fed.filter((rule) => this.passes(this.ruleVector(rule, rule.order[0]), edge));
    if (edge.memo) edge.memo.starts = rules;
    return rules;
  }

  private ruleVector(rule: TypedRule, place: number): Vector {
    const { vectors, daughters } = this.prepared[rule.index];
    if (vectors[place].length !== this.check.size) vectors[place] = this.check.vectorOf(daughters[place]);
    return vectors[place];
  }

  vectorOf(edge: Edge): Vector {
    const holder = edge.memo ?? edge;
    if (holder.vector?.length !== this.check.size)
      holder.vector = this.check.vectorOf(edge.root, false, holder !== edge);
    return holder.vector;
  }

  /** Of a further daughter, given some. Null if those do not unify. */
  expected(rule: TypedRule, daughters: readonly (Edge | undefined)[], place: number): Vector | null {
    const memo = place === rule.order[1] ? daughters[rule.order[0]]!.memo : undefined;
    const known = memo?.expected.get(rule.index);
    if (known === null || known?.length === this.check.size) return known;
    const wanted = this.prepared[rule.index].daughters[place];
    const vector = this.unify(rule, daughters) ? this.check.vectorOf(wanted, true, memo !== undefined) : null;
    memo?.expected.set(rule.index, vector);
    return vector;
  }

  passes(expected: Vector, edge: Edge): boolean {
    return this.check.admits(expected, this.vectorOf(edge));
  }

  /** Whether the edge may be this daughter, by what the rule alone says. */
  admits(edge: Edge, rule: TypedRule, place: number): boolean {
    return this.feeds(edge.rule, rule, place) && this.passes(this.ruleVector(rule, place), edge);
  }

  private fits(template: number, edge: Edge): boolean {
    this.unifier.reset();
    return this.unifier.unify(template, edge.root);
  }

  isRoot(edge: Edge, root: Instance): boolean {
    return this.fits(this.roots.get(root)!, edge);
  }

  /** Starts a generation with the daughters that are given. */
  unify(rule: TypedRule, daughters: readonly (Edge | undefined)[]): boolean {
    const wanted = this.prepared[rule.index].daughters;
    this.unifier.reset();
    for (const place of rule.order) {
      const found = daughters[place];
      if (!found || this.unifier.unify(wanted[place], found.root)) continue;
      if (!this.unifier.excuse) this.check.noteFailure();
      return false;
    }
    return true;
  }

  private motherOf(rule: TypedRule, daughters: readonly Edge[]): number {
    return this.unify(rule, daughters)
      ? this.unifier.result(this.prepared[rule.index].mother, this.omitted)
      : CYCLIC;
  }

  apply(span: Span, rule: TypedRule, daughters: readonly Edge[]): Edge | undefined {
    const memo = daughters.length === 1 ? daughters[0].memo : undefined;
    if (memo && !memo.mothers.has(rule.index)) {
      const made = this.arena.keep(() => this.motherOf(rule, daughters));
      memo.mothers.set(rule.index, made === CYCLIC ? null : new Memo(made));
    }
    const mother = memo?.mothers.get(rule.index);
    const root = memo ? (mother?.root ?? CYCLIC) : this.motherOf(rule, daughters);
    if (root === CYCLIC) return undefined;
    const edge = new Edge(span, rule, daughters, this.arena, root);
    edge.memo = mother ?? undefined;
    return edge;
  }

  /** In which directions the first edge's structure subsumes the second's. */
  order(a: Edge, b: Edge): number {
    const { memory } = this.arena;
    if (this.grammar.types.hierarchy.meet(memory[a.root + TYPE], memory[b.root + TYPE]) === BOTTOM) return 0;
    const possible = this.check.directions(this.vectorOf(a), this.vectorOf(b));
    return possible && this.packing.compare(a.root, b.root, possible);
  }
}
