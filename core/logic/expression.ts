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
