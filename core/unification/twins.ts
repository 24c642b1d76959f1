import { equivalent } from '../features/compare.ts';
import type { Node } from '../features/node.ts';
import { Unifier } from '../features/unifier.ts';
import type { CompiledGrammar, CompiledRule } from './compile.ts';

/** The rules that may come out just like another over some daughters: those that unify with one of the same shape. */
export function overlappingRules({ rules, quickCheck, vocabulary }: CompiledGrammar): Set<CompiledRule> {
  const unifier = new Unifier(vocabulary);
  const overlap = (a: CompiledRule, b: CompiledRule): boolean => {
    if (!quickCheck.mayUnify(a.mother.signature, b.mother.signature)) return false;
    if (
      !a.slots.every(
        ({ word, signature }, at) => word !== null || quickCheck.mayUnify(signature, b.slots[at].signature),
      )
    )
      return false;
    unifier.reset();
    return unifier.unify(a.root, b.root);
  };
  const phrasal = rules.filter(({ slots }) => slots.some(({ word }) => word === null));
  const shapes = Map.groupBy(phrasal, ({ mother, slots }) =>
    JSON.stringify([mother.bucket, slots.map(({ word, bucket }) => word ?? bucket)]),
  );
  const overlapping = new Set<CompiledRule>();
  for (const alike of shapes.values()) {
    for (const rule of alike) {
      const other = overlapping.has(rule)
        ? undefined
        : alike.find((each) => each !== rule && overlap(rule, each));
      if (other) overlapping.add(rule).add(other);
    }
  }
  return overlapping;
}

/**
 * Spots a rule that gives just the same local tree as another has over the same daughters, as `NP[NUM=?n] → N[NUM=?n]`
 * and `NP[NUM=pl] → N[NUM=pl]` do over a plural. That is one parse, as in NLTK.
 */
export class Twins {
  private readonly unifier: Unifier;
  /** By the daughters' nodes in the forest: the rules applied to them. */
  private readonly applied = new Map<string, CompiledRule[]>();

  constructor(grammar: CompiledGrammar) {
    this.unifier = new Unifier(grammar.vocabulary);
  }

  private localTree({ root, slots }: CompiledRule, daughters: readonly (Node | null)[]): Node {
    const { unifier } = this;
    unifier.reset();
    const copies = daughters.map((daughter) => daughter && unifier.snapshot(daughter));
    copies.forEach((daughter, at) => daughter && unifier.unify(root.child(slots[at].label)!, daughter));
    return unifier.snapshot(root);
  }

  isRepeat(rule: CompiledRule, trail: string, daughters: readonly (Node | null)[]): boolean {
    const earlier = this.applied.get(trail) ?? [];
    const tree = earlier.length > 0 && this.localTree(rule, daughters);
    if (tree && earlier.some((other) => equivalent(this.localTree(other, daughters), tree))) return true;
    this.applied.set(trail, [...earlier, rule]);
    return false;
  }
}
