import { Stopped } from '../errors.ts';
import type { Applier } from './applier.ts';
import type { Edge, Sign } from './edge.ts';
import type { TypedGrammar } from './grammar.ts';

/** One derivation, with its whole structure. */
export type Reading = Sign<Reading>;

/** Thrown when the budget is spent. The readings found until then stand. */
export class Exhausted extends Stopped {
  constructor() {
    super('the sentence has too many derivations to unpack them all');
  }
}

/** Nodes that a large grammar's rule makes, and what any rule costs besides. */
const NODES_A_RULE = 200;
const OVERHEAD = 20;
/** In all the readings that are kept: about a gigabyte. */
const MOST_KEPT_NODES = 5_000_000;

interface Known {
  readonly found: Reading[];
  readonly rest: Iterator<Reading>;
}

/** Lists the derivations of packed edges one at a time, doing the unifications again on whole structures. */
export class Unpacker {
  /** The first rule that failed on whole structures. */
  failure: Pick<Reading, 'rule' | 'daughters'> | undefined;
  private readonly grammar: TypedGrammar;
  private readonly applier: Applier;
  private readonly known = new Map<Edge, Known>();
  private readonly stems = new Map<Edge, (readonly Reading[])[]>();
  private budget: number;
  private kept = 0;

  /** `budget` is in rule applications of a large grammar. A small one's count for less. */
  constructor(grammar: TypedGrammar, applier: Applier, budget: number) {
    this.grammar = grammar;
    this.applier = applier;
    this.budget = budget;
  }

  /** Each is made once, and shared by all that are built on it. */
  *readings(host: Edge): Generator<Reading> {
    let known = this.known.get(host);
    if (!known) this.known.set(host, (known = { found: [], rest: this.fresh(host) }));
    for (let at = 0; ; at++) {
      if (at === known.found.length) {
        const before = this.applier.unifier.made - this.kept;
        const next = known.rest.next();
        this.kept = this.applier.unifier.made - before;
        if (next.done) return;
        known.found.push(next.value);
      }
      yield known.found[at];
    }
  }

  /** As `readings`, but they are not kept: for edges that nothing is built on. */
  *fresh(host: Edge): Generator<Reading> {
    for (const edge of [host, ...host.packed]) yield* this.own(edge);
  }

  /** Without those of the edges that are packed into it. */
  *own({ start, end, rule, entry, daughters: below }: Edge): Generator<Reading> {
    if (!rule) {
      const structure = this.applier.instance(this.grammar.lexicon.structureOf(entry!)!);
      return yield { start, end, rule, entry, daughters: [], structure };
    }
    for (const daughters of rule.lexical ? this.stem(below[0]) : this.combinations(below, [])) {
      if (this.budget <= 0 || this.kept > MOST_KEPT_NODES) throw new Exhausted();
      const before = this.applier.unifier.made;
      const structure = this.applier.unify(rule, daughters) < 0 && this.applier.mother(rule);
      this.budget -= (OVERHEAD + this.applier.unifier.made - before) / NODES_A_RULE;
      if (structure) yield { start, end, rule, entry, daughters, structure };
      else this.failure ??= { rule, daughters };
    }
  }

  /** Lexical rules apply before packing, so what is packed into their daughter has mothers of its own. */
  private stem(edge: Edge): (readonly Reading[])[] {
    if (!this.stems.has(edge))
      this.stems.set(
        edge,
        Array.from(this.own(edge), (reading) => [reading]),
      );
    return this.stems.get(edge)!;
  }

  private *combinations(edges: readonly Edge[], chosen: readonly Reading[]): Generator<readonly Reading[]> {
    if (chosen.length === edges.length) return yield chosen;
    for (const reading of this.readings(edges[chosen.length]))
      yield* this.combinations(edges, [...chosen, reading]);
  }
}
