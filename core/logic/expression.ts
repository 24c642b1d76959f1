export type Binder = '\\' | 'all' | 'exists' | 'iota';
export type Connective = '&' | '|' | '->' | '<->' | '=';

/** A formula or lambda term. A name is a constant, or a variable that the nearest binder of that name binds. */
export type Expression =
  | { readonly kind: 'name'; readonly name: string }
  | { readonly kind: 'binder'; readonly binder: Binder; readonly variable: string; readonly body: Expression }
  | { readonly kind: 'application'; readonly head: Expression; readonly argument: Expression }
  | { readonly kind: 'negation'; readonly body: Expression }
  | {
      readonly kind: 'binary';
      readonly connective: Connective;
      readonly left: Expression;
      readonly right: Expression;
    };

/** A recursive function written as a generator: it yields each call that it makes, and gets back the result. */
export type Descent = Generator<Descent, Expression, Expression>;

/** Runs a descent on a stack of its own, so that depth is no limit. */
export function descend(first: Descent): Expression {
  const calls = [first];
  let step = first.next();
  for (;;) {
    if (!step.done) {
      calls.push(step.value);
      step = step.value.next();
      continue;
    }
    calls.pop();
    if (calls.length === 0) return step.value;
    step = calls[calls.length - 1].next(step.value);
  }
}
