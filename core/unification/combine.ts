import { COMPLEX, Node } from '../features/node.ts';
import { Unifier } from '../features/unifier.ts';
import type { CompiledGrammar } from './compile.ts';
import { nodesBelow, unmetDemand } from './demands.ts';
import type { Failure, Item } from './items.ts';
import { type Restrictor, withoutMembers } from './restrictor.ts';

export type Refusal = Pick<Failure, 'expected' | 'found' | 'clash'>;

const NOTHING_PENDING: ReadonlySet<Node> = new Set();

function without(root: Node, label: number): Node {
  const at = root.labels.indexOf(label);
  const rest = new Node(COMPLEX, null, 0, true);
  rest.labels = root.labels.toSpliced(at, 1);
  rest.children = root.children.toSpliced(at, 1);
  return rest;
}

/** The unifications of the chart's completer. A daughter is dropped once it is in, so that equal mothers pack. */
export class Combiner {
  /** Why the last call gave null, if `explains` is set. */
  refusal: Refusal | undefined;
  private readonly grammar: CompiledGrammar;
  private readonly unifier: Unifier;
  private readonly restrictor: Restrictor | undefined;
  private readonly explains: boolean;

  constructor(grammar: CompiledGrammar, restrictor: Restrictor | undefined, explains: boolean) {
    this.grammar = grammar;
    this.unifier = new Unifier(grammar.vocabulary);
    this.restrictor = restrictor;
    this.explains = explains;
    if (restrictor) this.unifier.onStub = restrictor.report;
  }

  private unify(expected: Node, found: Node): boolean {
    if (this.unifier.unify(expected, found)) return true;
    if (this.explains) this.refusal = { expected, found, clash: this.unifier.clash() };
    return false;
  }

  /** Whether all demands in `whole` are met, or lie where a later unification can still meet them. */
  private keepsDemands(whole: Node, pending: ReadonlySet<Node>): boolean {
    const unmet = unmetDemand(whole, pending);
    if (unmet && this.explains) {
      const path = unmet.labels.map((label) => this.grammar.vocabulary.features[label]);
      const left = typeof unmet.node.payload === 'string' ? unmet.node.payload : 'required';
      this.refusal = { expected: whole, found: null, clash: { path, left, right: 'missing' } };
    }
    return !unmet;
  }

  /** The item's structure once it has its next daughter (null for a word or none): after the last, the mother alone. */
  advance({ rule, dot, structure }: Item, daughter: Node | null, reusable: boolean): Node | null {
    const { unifier } = this;
    const isLast = dot >= rule.slots.length - 1;
    if (!daughter && !isLast) return structure;
    unifier.reset();
    if (daughter && !this.unify(structure.child(rule.slots[dot].label)!, daughter)) return null;
    const rest = isLast ? structure.child(rule.mother.label)! : without(structure, rule.slots[dot].label);
    let result = unifier.copy(rest, reusable);
    if (this.grammar.hasDemands) {
      if (!this.keepsDemands(unifier.copy(structure, reusable), nodesBelow(result, true))) return null;
      result = withoutMembers(result, reusable);
    }
    return isLast && this.restrictor ? this.restrictor.restrict(result, reusable) : result;
  }

  /** Whether a constituent can be the root of a parse. */
  isRoot(structure: Node): boolean {
    const { unifier, grammar } = this;
    unifier.reset();
    if (!this.unify(grammar.start, structure)) return false;
    return !grammar.hasDemands || this.keepsDemands(unifier.copy(structure, false), NOTHING_PENDING);
  }
}
