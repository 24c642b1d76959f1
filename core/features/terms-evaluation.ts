/** The values of terms, once unification has given their variables values. */
import { readExpression, type ReadExpression } from '../logic/read.ts';
import { reduce, type Closure } from '../logic/reduce.ts';
import { writeExpression } from '../logic/write.ts';
import type { StructureNode, Term } from './structure.ts';

const BASE_STEPS = 200_000;
const STEPS_PER_CHARACTER = 20;

/** Stands for the value of a term that does not normalize, or that holds itself. */
export const ENDLESS = '(no normal form within the step limit)';

const expressions = new WeakMap<Term, ReadExpression>();

function expressionOf(term: Term): ReadExpression {
  let read = expressions.get(term);
  if (!read) expressions.set(term, (read = readExpression(term.text)));
  return read;
}

/** Names the variables of one text `?x`, `?y`, `?z`, `?x2`, … as they are asked for. */
export class VariableNames {
  private readonly names = new Map<number, string>();

  has(node: number): boolean {
    return this.names.has(node);
  }

  of(node: number): string {
    const { size } = this.names;
    if (!this.names.has(node))
      this.names.set(node, `?${'xyz'[size % 3]}${size < 3 ? '' : Math.floor(size / 3) + 1}`);
    return this.names.get(node) as string;
  }
}

/** A lambda term with its arguments put in, β-reduced. An argument that is no expression shows as `[…]`. */
export function lambdaText(
  nodes: readonly StructureNode[],
  root: number,
  variables: VariableNames,
  canonical = false,
): string {
  const closures = new Map<number, Closure>();
  const closureOf = (index: number): Closure => {
    if (!closures.has(index)) closures.set(index, { expression: { kind: 'name', name: '[…]' }, scope: null });
    return closures.get(index) as Closure;
  };
  const whole = closureOf(root);
  const free = new Set<string>();
  let steps = BASE_STEPS;
  for (const [index, closure] of closures) {
    const node = nodes[index];
    if (node.kind === 'term' && node.term.kind === 'lambda') {
      const read = expressionOf(node.term);
      closure.expression = read.expression;
      node.args.forEach((arg, at) => {
        closure.scope = { name: `?${at}`, value: closureOf(arg), outer: closure.scope };
      });
      for (const name of read.free) free.add(name);
      steps += STEPS_PER_CHARACTER * node.term.text.length;
    } else if (node.kind === 'atom' || (node.kind === 'complex' && node.arcs.length === 0)) {
      const name = node.kind === 'atom' ? node.value : variables.of(index);
      closure.expression = { kind: 'name', name };
      free.add(name);
    }
  }
  const normal = reduce(whole, { free, steps, canonical });
  return normal ? writeExpression(normal) : ENDLESS;
}

/** The items of a concatenation, with those of the concatenations in it. Null if there is no end to them. */
export function concatenated(nodes: readonly StructureNode[], root: number): number[] | null {
  const items: number[] = [];
  const pending = [root];
  for (let steps = BASE_STEPS + STEPS_PER_CHARACTER * nodes.length; steps > 0; steps--) {
    const index = pending.pop();
    if (index === undefined) return items;
    const node = nodes[index];
    if (node.kind !== 'term' || node.term.kind !== 'concatenation') items.push(index);
    else for (const arg of node.args.toReversed()) pending.push(arg);
  }
  return null;
}
