import type { Node } from '../features/node.ts';
import type { TypedGrammar } from './grammar.ts';
import { clone } from './nodes.ts';
import type { TypedRule } from './rules.ts';
import { TypedUnifier } from './typed-unifier.ts';

interface Prepared {
  readonly mother: Node;
  readonly daughters: readonly Node[];
}

/** Applies a grammar's rules to whole structures. */
export class Applier {
  readonly unifier: TypedUnifier;
  private readonly grammar: TypedGrammar;
  private readonly prepared: Prepared[];

  constructor(grammar: TypedGrammar) {
    this.grammar = grammar;
    this.unifier = new TypedUnifier(grammar.types);
    this.prepared = grammar.rules.map(({ structure, paths }) => {
      const mother = clone(structure, true);
      return {
        mother,
        daughters: paths.map((path) => path.reduce((node, label) => node.child(label)!, mother)),
      };
    });
  }

  /** A structure of its own for one place in the input. */
  instance(structure: Node): Node {
    return clone(structure, false);
  }

  daughter(rule: TypedRule, place: number): Node {
    return this.prepared[rule.index].daughters[place];
  }

  /** Starts a generation with the daughters that are given, in the rule's order. Gives the one that fails, or -1. */
  unify(rule: TypedRule, daughters: readonly ({ readonly structure: Node } | undefined)[]): number {
    this.unifier.reset();
    for (const place of rule.order) {
      const found = daughters[place];
      if (found && !this.unifier.unify(this.daughter(rule, place), found.structure)) return place;
    }
    return -1;
  }

  /** After `unify`. Null if it is cyclic. */
  mother(rule: TypedRule): Node | null {
    return this.unifier.result(this.prepared[rule.index].mother, false, this.grammar.deleted);
  }

  /** After `mother` gave null. */
  cycle(rule: TypedRule): string[] {
    return this.unifier.cycle(this.prepared[rule.index].mother);
  }

  /** Whether two structures unify. The first is one that may be used again, such as a root. */
  fits(template: Node, structure: Node): boolean {
    this.unifier.reset();
    return this.unifier.unify(template, structure);
  }
}
