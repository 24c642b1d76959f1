import type { Node } from '../features/node.ts';
import { Applier } from './applier.ts';
import { Edge } from './edge.ts';
import type { TypedGrammar } from './grammar.ts';
import { QuickCheck, type Vector } from './quick-check.ts';
import type { TypedRule } from './rules.ts';

const UNTRIED = 0;
const FEEDS = 1;
const BARRED = 2;

/** Applies rules to restricted structures, behind the rule filter and the quick check. Both fill as they are used. */
export class Filters {
  readonly applier: Applier;
  readonly check: QuickCheck;
  private readonly mothers: (Edge | undefined)[] = [];
  private readonly phrasal: readonly TypedRule[];
  private readonly started: (readonly TypedRule[] | undefined)[] = [];
  /** For each rule and daughter: whether each rule's mother can be that daughter. */
  private readonly feeding: Uint8Array[][];
  private readonly vectors: Vector[][];

  constructor(grammar: TypedGrammar) {
    this.applier = new Applier(grammar, grammar.restricted);
    this.phrasal = grammar.rules.filter(({ lexical }) => !lexical);
    this.check = new QuickCheck(grammar.types);
    this.feeding = grammar.rules.map(({ paths }) => paths.map(() => new Uint8Array(grammar.rules.length)));
    this.vectors = grammar.rules.map(({ paths }) => paths.map(() => new Int32Array(0)));
  }

  /** The rule filter. It may start a generation. */
  feeds(below: TypedRule | undefined, rule: TypedRule, place: number): boolean {
    if (!below) return true;
    const known = this.feeding[rule.index][place];
    if (known[below.index] === UNTRIED) {
      const { applier } = this;
      const mother = (this.mothers[below.index] ??= this.motherOf(below));
      const fits =
        this.check.admits(this.ruleVector(rule, place), this.vectorOf(mother)) &&
        applier.fits(applier.daughter(rule, place), mother.structure);
      known[below.index] = fits ? FEEDS : BARRED;
    }
    return known[below.index] === FEEDS;
  }

  private motherOf(rule: TypedRule): Edge {
    this.applier.unify(rule, []);
    return new Edge({ start: 0, end: 0 }, rule, [], this.applier.mother(rule)!);
  }

  private ruleVector(rule: TypedRule, place: number): Vector {
    const vectors = this.vectors[rule.index];
    if (vectors[place].length !== this.check.size)
      vectors[place] = this.check.vectorOf(this.applier.daughter(rule, place));
    return vectors[place];
  }

  /** The phrasal rules whose key daughter an edge of this rule may be. */
  startedBy(below: TypedRule | undefined): readonly TypedRule[] {
    return (this.started[below ? below.index + 1 : 0] ??= this.phrasal.filter((rule) =>
      this.feeds(below, rule, rule.order[0]),
    ));
  }

  vectorOf(edge: Edge): Vector {
    if (edge.vector?.length !== this.check.size) edge.vector = this.check.vectorOf(edge.structure);
    return edge.vector;
  }

  /** Whether the edge may be this daughter, by what the rule alone says. */
  admits(edge: Edge, rule: TypedRule, place: number): boolean {
    return (
      this.feeds(edge.rule, rule, place) &&
      this.check.admits(this.ruleVector(rule, place), this.vectorOf(edge))
    );
  }

  unify(rule: TypedRule, daughters: readonly (Edge | undefined)[]): boolean {
    if (this.applier.unify(rule, daughters) < 0) return true;
    this.check.noteFailure(this.applier.unifier.failurePath());
    return false;
  }

  /** The mother, if there is one. */
  apply(rule: TypedRule, daughters: readonly Edge[]): Node | null {
    return this.unify(rule, daughters) ? this.applier.mother(rule) : null;
  }
}
