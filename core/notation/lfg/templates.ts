/** XLE's templates: `TRANS(P) = (^ PRED)='P<(^ SUBJ)(^ OBJ)>'.`, called as `@(TRANS see)`. */
import type { Diagnostic } from '../../grammar/diagnostic.ts';
import { Cursor, Fault, noting } from './cursor.ts';
import { isMark, type Token } from './tokens.ts';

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

/** A definition without equations, such as `GF = {SUBJ|OBJ}`, abbreviates part of a path or of a rule. */
function isAbbreviation(tokens: readonly Token[]): boolean {
  const isPlain = (token: Token): boolean => token.kind === 'name' || isMark(token, '{|}()[]*+.');
  return startsTemplate(tokens) && tokens[1].text === '=' && tokens.slice(2).every(isPlain);
}

/** The other statements, with abbreviations spelled out. One abbreviation may use those above it. */
export function unabbreviated(statements: readonly Token[][], diagnostics: Diagnostic[]): Token[][] {
  const bodies = new Map<string, Token[]>();
  const spell = (tokens: readonly Token[]): Token[] => {
    let added = 0;
    return tokens.flatMap((token, at) => {
      const isUse = at > 0 && token.kind === 'name' && tokens[at - 1].kind !== 'operator';
      const body = isUse && bodies.get(token.text);
      if (!body) return token;
      if ((added += body.length) > MOST_TOKENS) throw tooLong(token);
      const mark = (text: string): Token => ({ ...token, kind: 'mark', text });
      return [mark('['), ...body.map(({ kind, text }) => ({ ...token, kind, text })), mark(']')];
    });
  };
  for (const [name, , ...body] of statements.filter(isAbbreviation))
    noting(diagnostics, () =>
      bodies.set(name.text, spell([name, ...body.filter((one) => !isMark(one, '.'))]).slice(1)),
    );
  const others: Token[][] = [];
  for (const tokens of statements)
    if (!isAbbreviation(tokens)) noting(diagnostics, () => others.push(spell(tokens)));
  return others;
}

function tooLong(at: Token): Fault {
  return new Fault(
    at,
    `${at.text} expands to more than ${MOST_TOKENS.toLocaleString('en')} symbols`,
    'limit',
  );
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
    if ((this.spent += tokens.length) > MOST_TOKENS) throw tooLong(name);
    const mark = (text: string): Token => ({ ...template.name, kind: 'mark', text, written: text });
    const inner = tokens.at(-1)?.written === '.' ? tokens.slice(0, -1) : tokens;
    this.calling.push(name.text);
    const result = read(new Cursor([mark('['), ...inner, mark(']')], cursor.depth));
    this.calling.pop();
    return result;
  }
}
