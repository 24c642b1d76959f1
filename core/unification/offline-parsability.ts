/**
 * A grammar is offline-parsable if no constituent can stand on an endless chain of others over the same words
 * (Kaplan and Bresnan 1982; Jaeger, Francez and Wintner 2005). That is undecidable, so this tries the chains:
 * one that gets round a cycle several times without a clash is taken to go on for ever.
 */
import { equivalent, hashOf, subsumes } from '../features/compare.ts';
import type { Node } from '../features/node.ts';
import { Unifier } from '../features/unifier.ts';
import { stronglyConnected } from '../forest/components.ts';
import type { CompiledGrammar, CompiledRule, Slot } from './compile.ts';

const ROUNDS = 6;
const MOST_CYCLES = 10;
// These bound the work on a hostile grammar, at the price of a cycle that goes unreported.
const MOST_EMPTIES = 200;
const MOST_VARIANTS = 32;
const MOST_CHAINS = 50_000;

/** A rule in which all daughters but one are empty, and are unified in already. */
interface Step {
  readonly rule: CompiledRule;
  readonly root: Node;
  readonly daughter: Slot;
}

interface Constituent {
  readonly node: Node;
  readonly rule: CompiledRule;
}

class CycleSearch {
  private readonly grammar: CompiledGrammar;
  private readonly unifier: Unifier;
  private readonly empties: Constituent[] = [];

  constructor(grammar: CompiledGrammar) {
    this.grammar = grammar;
    this.unifier = new Unifier(grammar.vocabulary);
  }

  private mayBuild({ mother }: CompiledRule, slot: Slot): boolean {
    return (
      mother.bucket === slot.bucket && this.grammar.quickCheck.mayUnify(mother.signature, slot.signature)
    );
  }

  /** A copy of `result`, which is part of a rule, once a constituent fills one of the rule's slots. */
  private fill(root: Node, slot: Slot, filler: Node, result: Node): Node | null {
    this.unifier.reset();
    return this.unifier.unify(root.child(slot.label)!, filler) ? this.unifier.copy(result, true) : null;
  }

  private motherOf({ mother }: CompiledRule, root: Node): Node {
    this.unifier.reset();
    return this.unifier.copy(root.child(mother.label)!, true);
  }

  /** The ways in which a rule's daughters, but for the one that is kept, can all be empty. */
  private emptied(rule: CompiledRule, kept?: Slot): Node[] {
    let roots = [rule.root];
    for (const slot of rule.slots) {
      if (slot === kept || roots.length === 0) continue;
      const fillers = this.empties.filter((empty) => this.mayBuild(empty.rule, slot));
      roots = roots.flatMap((root) => fillers.flatMap(({ node }) => this.fill(root, slot, node, root) ?? []));
      roots = roots.slice(0, MOST_VARIANTS);
    }
    return roots;
  }

  private findEmpties(rules: readonly CompiledRule[]): void {
    const { empties } = this;
    for (let known = -1, round = 0; known < empties.length && round < MOST_VARIANTS; round++) {
      known = empties.length;
      for (const rule of rules) {
        for (const root of this.emptied(rule)) {
          const node = this.motherOf(rule, root);
          if (empties.length === MOST_EMPTIES) return;
          if (!empties.some((empty) => subsumes(empty.node, node))) empties.push({ node, rule });
        }
      }
    }
  }

  /** Each cycle as its rules, from the top down. No rule is in two. */
  cycles(rules: readonly CompiledRule[]): CompiledRule[][] {
    const wordless = rules.filter(({ slots }) => slots.every(({ word }) => word === null));
    this.findEmpties(wordless);
    const steps = wordless.flatMap((rule) =>
      rule.slots.flatMap((daughter) =>
        this.emptied(rule, daughter).map((root): Step => ({ rule, root, daughter })),
      ),
    );
    const byBucket = Map.groupBy(steps.keys(), (at) => steps[at].daughter.bucket);
    const above = steps.map(({ rule }) =>
      (byBucket.get(rule.mother.bucket) ?? []).filter((at) => this.mayBuild(rule, steps[at].daughter)),
    );
    const { loop } = stronglyConnected(steps.length, steps.keys(), (at) => above[at]);
    return this.climb(
      steps,
      above.map((next, at) => next.filter((other) => loop[at] >= 0 && loop[other] === loop[at])),
    );
  }

  /** Depth first up the chains, from the most general mother of each step. `above` lists the steps that may follow each. */
  private climb(steps: readonly Step[], above: readonly (readonly number[])[]): CompiledRule[][] {
    const cycles: CompiledRule[][] = [];
    const reported = new Set<CompiledRule>();
    /** By step and hash, the mothers from which every chain ends. */
    const ending = new Map<string, Node[]>();
    let budget = MOST_CHAINS;
    for (const [first, { rule, root }] of steps.entries()) {
      if (above[first].length === 0 || reported.has(rule) || cycles.length === MOST_CYCLES) continue;
      const chain = [{ at: first, node: this.motherOf(rule, root), key: '', tried: 0 }];
      const uses = new Map([[first, 1]]);
      while (chain.length > 0 && budget > 0) {
        const top = chain[chain.length - 1];
        const at = above[top.at].at(top.tried++);
        if (at === undefined) {
          ending.set(top.key, [...(ending.get(top.key) ?? []), top.node]);
          uses.set(top.at, uses.get(top.at)! - 1);
          chain.pop();
          continue;
        }
        const step = steps[at];
        if (reported.has(step.rule)) continue;
        const node = this.fill(step.root, step.daughter, top.node, step.root.child(step.rule.mother.label)!);
        if (!node) continue;
        budget--;
        const key = `${at} ${hashOf(node)}`;
        if (ending.get(key)?.some((other) => equivalent(other, node))) continue;
        if (uses.get(at) === ROUNDS) {
          const round = chain.slice(chain.findLastIndex((link) => link.at === at));
          cycles.push([...new Set(round.map((link) => steps[link.at].rule))].reverse());
          for (const link of round) reported.add(steps[link.at].rule);
          break;
        }
        uses.set(at, (uses.get(at) ?? 0) + 1);
        chain.push({ at, node, key, tried: 0 });
      }
    }
    return cycles;
  }
}

/** The cycles of rules that add no word and that the features do not break, each as indices from its first rule down. */
export function unbrokenCycles(grammar: CompiledGrammar, rules: readonly CompiledRule[]): number[][] {
  return new CycleSearch(grammar).cycles(rules).map((cycle) => {
    const indices = cycle.map(({ index }) => index);
    const first = indices.indexOf(indices.reduce((a, b) => Math.min(a, b)));
    return [...indices.slice(first), ...indices.slice(0, first)];
  });
}
