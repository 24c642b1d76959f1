import { InputError } from '../errors.ts';
import { descend, type Descent } from './descent.ts';
import type { Binder, Connective, Expression } from './expression.ts';

const SYMBOL = String.raw`<->|<=>|->|=>|==|!=|[-\\.(),!&^|=λ∀∃¬∧∨→↔]`;
const TOKEN = new RegExp(String.raw`${SYMBOL}|(?:(?!<[-=]>)[^\s\-\\.(),!&^|=∀∃¬∧∨→↔])+`, 'gu');

function spellings<Meaning extends string>(table: Record<Meaning, string>): Map<string, Meaning> {
  const meanings = Object.keys(table) as Meaning[];
  return new Map(meanings.flatMap((one) => table[one].split(' ').map((word) => [word, one] as const)));
}

const BINDERS = spellings<Binder>({
  '\\': '\\ λ',
  all: 'all forall ∀',
  exists: 'exists exist some ∃',
  iota: 'iota',
});
const CONNECTIVES = spellings<Connective | '!='>({
  '=': '= ==',
  '!=': '!=',
  '&': '& ^ and ∧',
  '|': '| or ∨',
  '->': '-> => implies →',
  '<->': '<-> <=> iff ↔',
});
const NEGATIONS = new Set(['-', '!', 'not', '¬']);

/**
 * How loosely each construct binds, as in NLTK. A lambda binds tightest of all, so `\x.P(x)(a)` applies the lambda
 * to `a`. Connectives group to the left.
 */
const LOOSENESS = {
  tight: 1,
  application: 2,
  '=': 3,
  '!=': 3,
  quantifier: 4,
  '&': 5,
  '|': 6,
  '->': 7,
  '<->': 8,
};
const WHOLE = 9;

const isName = (token: string): boolean =>
  !'.(),'.includes(token) && !BINDERS.has(token) && !CONNECTIVES.has(token) && !NEGATIONS.has(token);

class ExpressionReader {
  readonly free = new Set<string>();
  private readonly tokens: { text: string; offset: number }[];
  private readonly bound = new Map<string, number>();
  private at = 0;

  constructor(text: string) {
    this.tokens = Array.from(text.matchAll(TOKEN), (match) => ({ text: match[0], offset: match.index }));
    this.tokens.push({ text: '', offset: text.length });
  }

  private get next(): string {
    return this.tokens[this.at].text;
  }

  private take(token: string): boolean {
    if (this.next !== token) return false;
    this.at++;
    return true;
  }

  private fail(expected: string): never {
    const { text, offset } = this.tokens[this.at];
    const found = text === '' ? 'it ends here' : `found ${text}`;
    throw new InputError(`expected ${expected} in this expression, but ${found}`, { column: offset + 1 });
  }

  *whole(): Descent<Expression> {
    const expression = yield this.expression(WHOLE);
    return this.next === '' ? expression : this.fail('a connective or the end');
  }

  private *expression(context: number): Descent<Expression> {
    let left = yield this.operand();
    for (;;) {
      if (this.next === '(' && context > LOOSENESS.application) {
        left = yield this.applied(left);
        continue;
      }
      const connective = CONNECTIVES.get(this.next);
      if (!connective || LOOSENESS[connective] >= context) return left;
      this.at++;
      const right = yield this.expression(LOOSENESS[connective]);
      left =
        connective === '!='
          ? { kind: 'negation', body: { kind: 'binary', connective: '=', left, right } }
          : { kind: 'binary', connective, left, right };
    }
  }

  private *operand(): Descent<Expression> {
    const name = this.next;
    const binder = BINDERS.get(name);
    if (binder) return yield this.binding(binder);
    if (this.take('(')) {
      const inner = yield this.expression(WHOLE);
      return this.take(')') ? inner : this.fail(')');
    }
    if (!isName(name) && !NEGATIONS.has(name)) this.fail('a name or a formula');
    this.at++;
    if (NEGATIONS.has(name)) return { kind: 'negation', body: yield this.expression(LOOSENESS.tight) };
    if (!this.bound.get(name)) this.free.add(name);
    return this.next === '(' ? yield this.applied({ kind: 'name', name }) : { kind: 'name', name };
  }

  private *applied(head: Expression): Descent<Expression> {
    this.at++;
    do head = { kind: 'application', head, argument: yield this.expression(WHOLE) };
    while (this.take(','));
    return this.take(')') ? head : this.fail('a comma or )');
  }

  private *binding(binder: Binder): Descent<Expression> {
    this.at++;
    const variables: string[] = [];
    do {
      if (!/^[A-Za-z]\d*$/.test(this.next)) this.fail('a variable to bind (one letter, such as x, P or x2)');
      variables.push(this.tokens[this.at++].text);
    } while (isName(this.next));
    this.take('.');
    const count = (change: number): void =>
      variables.forEach((name) => this.bound.set(name, (this.bound.get(name) ?? 0) + change));
    count(1);
    const scope = yield this.expression(binder === '\\' ? LOOSENESS.tight : LOOSENESS.quantifier);
    count(-1);
    return variables.reduceRight<Expression>(
      (body, variable) => ({ kind: 'binder', binder, variable, body }),
      scope,
    );
  }
}

export interface ReadExpression {
  readonly expression: Expression;
  /** The names that nothing binds, in the order in which they come. */
  readonly free: ReadonlySet<string>;
}

/** Reads NLTK's logic notation. An error's column counts from the start of the text. */
export function readExpression(text: string): ReadExpression {
  const reader = new ExpressionReader(text);
  return { expression: descend(reader.whole()), free: reader.free };
}

/** The text of an expression with other names. */
export function renameIn(text: string, rename: (name: string) => string): string {
  return text.replace(TOKEN, rename);
}
