/**
 * Normal-order β-reduction by a strong Krivine machine (Crégut 2007). Nothing is substituted: a term waits in a
 * closure with the values of its variables, so a chain of applications takes linear time and nothing is captured.
 */
import { descend, type Descent } from './descent.ts';
import type { Expression } from './expression.ts';

/** What names stand for, the innermost first. */
export interface Scope {
  readonly name: string;
  readonly value: Closure;
  readonly outer: Scope | null;
}

export interface Closure {
  expression: Expression;
  scope: Scope | null;
}

class OutOfSteps extends Error {}

export interface ReduceOptions {
  /** Names that are free somewhere in the term. No binder takes one. */
  readonly free: ReadonlySet<string>;
  readonly steps: number;
  /** Names bound variables by their order, so that terms that differ only in those names come out the same. */
  readonly canonical: boolean;
}

function lookUp(name: string, scope: Scope | null): Closure | undefined {
  while (scope && scope.name !== name) scope = scope.outer;
  return scope?.value;
}

class Machine {
  private readonly options: ReduceOptions;
  /** Names of the binders around the part of the result that is being built. */
  private readonly enclosing = new Set<string>();
  private steps = 0;
  private renamed = 0;

  constructor(options: ReduceOptions) {
    this.options = options;
  }

  /** The name as written if it can capture nothing; else a new one of the same sort, as NLTK makes them. */
  private nameFor(written: string): string {
    const { free, canonical } = this.options;
    const prefix = /^[A-Z]/.test(written) ? 'F' : written[0] === 'e' ? 'e0' : 'z';
    let name = canonical ? `z${++this.renamed}` : written;
    while (free.has(name) || this.enclosing.has(name)) name = `${canonical ? 'z' : prefix}${++this.renamed}`;
    return name;
  }

  *normalize(expression: Expression, scope: Scope | null): Descent<Expression> {
    const operands: Closure[] = [];
    for (;;) {
      if (++this.steps > this.options.steps) throw new OutOfSteps();
      if (expression.kind === 'application') {
        const { argument } = expression;
        // Passing a variable's own value on keeps chains of variables from forming.
        const known = argument.kind === 'name' ? lookUp(argument.name, scope) : undefined;
        operands.push(known ?? { expression: argument, scope });
        expression = expression.head;
      } else if (expression.kind === 'binder' && expression.binder === '\\' && operands.length > 0) {
        scope = { name: expression.variable, value: operands.pop() as Closure, outer: scope };
        expression = expression.body;
      } else {
        const value = expression.kind === 'name' ? lookUp(expression.name, scope) : undefined;
        if (!value) break;
        ({ expression, scope } = value);
      }
    }
    let head: Expression = expression;
    if (head.kind === 'negation') head = { ...head, body: yield this.normalize(head.body, scope) };
    else if (head.kind === 'binary') {
      const left = yield this.normalize(head.left, scope);
      head = { ...head, left, right: yield this.normalize(head.right, scope) };
    } else if (head.kind === 'binder') {
      const variable = this.nameFor(head.variable);
      const value: Closure = { expression: { kind: 'name', name: variable }, scope: null };
      this.enclosing.add(variable);
      const body = yield this.normalize(head.body, { name: head.variable, value, outer: scope });
      this.enclosing.delete(variable);
      head = { ...head, variable, body };
    }
    for (const operand of operands.reverse())
      head = { kind: 'application', head, argument: yield this.normalize(operand.expression, operand.scope) };
    return head;
  }
}

/** The β-normal form, or null if the steps run out first. */
export function reduce({ expression, scope }: Closure, options: ReduceOptions): Expression | null {
  try {
    return descend(new Machine(options).normalize(expression, scope));
  } catch (error) {
    if (error instanceof OutOfSteps) return null;
    throw error;
  }
}
