/** XLE's templates: `TRANS(P) = (^ PRED)='P<(^ SUBJ)(^ OBJ)>'.`, called as `@(TRANS see)`. */
import { Cursor, Fault } from './cursor.ts';
import type { Token } from './tokens.ts';

/** The most tokens that the calls of one statement may expand to. */
const MOST_TOKENS = 50_000;

interface Template {
  readonly name: Token;
  readonly parameters: readonly string[];
  readonly body: readonly Token[];
}

/** Whether these tokens start with `NAME =` or `NAME(A B) =`. */
export function startsTemplate(tokens: readonly Token[]): boolean {
  if (tokens[0].kind !== 'name') return false;
  let at = 1;
  if (tokens[at]?.text === '(') {
    do at++;
    while (tokens[at]?.kind === 'name' || tokens[at]?.text === ',');
    if (tokens[at++]?.text !== ')') return false;
  }
  return tokens[at]?.text === '=';
}

function substitute(token: Token, values: ReadonlyMap<string, readonly Token[]>): readonly Token[] {
  if (token.kind === 'name') return values.get(token.text) ?? [token];
  if (token.kind !== 'quoted') return [token];
  const text = token.text.replace(
    /[\p{L}\p{M}\p{N}_-]+/gu,
    (name) =>
      values
        .get(name)
        ?.map((part) => part.text)
        .join(' ') ?? name,
  );
  return [{ ...token, text }];
}

export class Templates {
  private readonly defined = new Map<string, Template>();
  private readonly calling: string[] = [];
  private spent = 0;

  define(tokens: readonly Token[]): void {
    const [name] = tokens;
    const sign = tokens.findIndex(({ text }) => text === '=');
    const earlier = this.defined.get(name.text);
    if (earlier)
      throw new Fault(name, `the template ${name.text} is already on line ${earlier.name.line}`, 'template');
    const parameters = tokens.slice(1, sign).flatMap(({ kind, text }) => (kind === 'name' ? text : []));
    this.defined.set(name.text, { name, parameters, body: tokens.slice(sign + 1) });
  }

  beginStatement(): void {
    this.spent = this.calling.length = 0;
  }

  /** Reads a call after its `@`, and has `read` read the template's body with the arguments put in. */
  call<T>(cursor: Cursor, read: (body: Cursor) => T): T {
    const readName = (): Token => {
      if (cursor.peek()?.kind !== 'name') throw cursor.expected("a template's name");
      return cursor.next();
    };
    const values: (readonly Token[])[] = [];
    const readValues = (): void => {
      while (cursor.peek() && !cursor.sees(').')) {
        if (cursor.take(',')) continue;
        values.push(cursor.group());
        cursor.at += values[values.length - 1].length;
      }
    };
    const name = cursor.sees('(')
      ? cursor.bracketed(() => [readName(), readValues()] as const)[0]
      : readName();
    const template = this.defined.get(name.text);
    if (!template) throw new Fault(name, `there is no template ${name.text}`, 'template');
    const { parameters, body } = template;
    if (values.length === 0 && parameters.length > 0 && cursor.sees('(') && cursor.peek(-1) === name)
      cursor.bracketed(readValues);
    if (values.length !== parameters.length) {
      const takes = `${parameters.length} argument${parameters.length === 1 ? '' : 's'}`;
      throw new Fault(name, `the template ${name.text} takes ${takes}, not ${values.length}`, 'template');
    }
    if (this.calling.includes(name.text))
      throw new Fault(name, `the template ${name.text} calls itself`, 'template');
    const bound = new Map(parameters.map((parameter, at) => [parameter, values[at]]));
    const tokens = body.flatMap((token) => substitute(token, bound));
    if ((this.spent += tokens.length) > MOST_TOKENS)
      throw new Fault(
        name,
        `templates expand to more than ${MOST_TOKENS.toLocaleString('en')} symbols here`,
        'limit',
      );
    const mark = (text: string): Token => ({ ...template.name, kind: 'mark', text, written: text });
    const inner = tokens.at(-1)?.written === '.' ? tokens.slice(0, -1) : tokens;
    this.calling.push(name.text);
    const result = read(new Cursor([mark('['), ...inner, mark(']')], cursor.depth));
    this.calling.pop();
    return result;
  }
}
