import { InputError } from '../errors.ts';
import { type Constraint, type Mrs, type Predication, sortOf } from './mrs.ts';

/** A string, a link to the input such as `<0:3>`, a bracket, or a word with the colon that makes it a name. */
const TOKEN = /"(?:[^"\\]|\\.)*"?|<(?:-?\d+[:#]-?\d+|@\d+|\d+(?: \d+)*)>|[[\]<>]|[^\s"[\]<>:]+:?|:/gsu;
const WHOLE_STRING = /^"(?:[^"\\]|\\.)*"$/su;
const WORD = /^[^"[\]<>:]+$/u;
const VARIABLE = /^[^\d"<][^"]*\d$/u;

class MrsReader {
  private readonly text: string;
  private readonly tokens: readonly RegExpExecArray[];
  private readonly properties: Record<string, [string, string][]> = {};
  private at = 0;

  constructor(text: string) {
    this.text = text;
    this.tokens = [...text.matchAll(TOKEN)];
  }

  /** Empty at the end. */
  private get next(): string {
    return this.tokens[this.at]?.[0] ?? '';
  }

  private fail(message: string, at = this.at): never {
    const lines = this.text.slice(0, this.tokens[at]?.index ?? this.text.trimEnd().length).split(/\r\n?|\n/);
    throw new InputError(message, { line: lines.length, column: lines[lines.length - 1].length + 1 });
  }

  private expected(what: string): never {
    const found = this.next ? `found ${this.next.slice(0, 40)}` : 'the MRS ends here';
    const hint = /^[“”„]/.test(this.next) ? ' (an MRS needs straight quotes)' : '';
    return this.fail(`expected ${what}, but ${found}${hint}`);
  }

  private take(fits: boolean, what: string): string {
    return fits ? this.tokens[this.at++][0] : this.expected(what);
  }

  private accept(token: string): boolean {
    const found = this.next.toUpperCase() === token;
    if (found) this.at++;
    return found;
  }

  private get atString(): boolean {
    return this.next.startsWith('"');
  }

  private string(): string {
    if (!WHOLE_STRING.test(this.next)) this.fail('this string has no closing quote');
    return this.tokens[this.at++][0].slice(1, -1).replace(/\\(.)/gsu, '$1');
  }

  private word(what: string): string {
    return this.atString ? this.string() : this.take(WORD.test(this.next), what);
  }

  private name(what: string): string {
    return this.take(!this.atString && /.:$/u.test(this.next), what)
      .slice(0, -1)
      .toUpperCase();
  }

  /** Passes over the span and the words that an MRS or a predication stands for. */
  private skipSurface(): void {
    if (/^<.+>$/.test(this.next)) this.at++;
    if (this.atString) this.string();
  }

  private variable(): string {
    const variable = this.take(VARIABLE.test(this.next), 'a variable such as x3');
    if (!this.accept('[')) return variable;
    if (WORD.test(this.next))
      this.take(this.next === sortOf(variable), `the sort ${sortOf(variable)} of ${variable}`);
    while (!this.accept(']')) {
      const start = this.at;
      const name = this.name(`a property of ${variable} such as NUM:, or ]`);
      const value = this.word(`the value of ${name}`);
      const known = (this.properties[variable] ??= []);
      const before = known.find(([other]) => other === name)?.[1];
      if (before === undefined) known.push([name, value]);
      else if (before.toLowerCase() !== value.toLowerCase())
        this.fail(`${name} of ${variable} is ${value} here, but was ${before} before`, start);
    }
    return variable;
  }

  private predication(): Predication {
    this.take(this.next === '[', '[ to open a predication, or > to close RELS');
    const quoted = this.atString;
    const predicate = this.word('a predicate');
    this.skipSurface();
    const [args, constants] = [new Map<string, string>(), new Map<string, string>()];
    while (!this.accept(']')) {
      const role = this.name(`a role such as ARG0:, or ] to close ${predicate}`);
      if (args.has(role) || constants.has(role)) this.fail(`${predicate} has ${role} twice`, this.at - 1);
      if (this.atString && role !== 'LBL') constants.set(role, this.string());
      else args.set(role, this.variable());
    }
    const label = args.get('LBL');
    args.delete('LBL');
    return { predicate, quoted, ...(label && { label }), args: [...args], constants: [...constants] };
  }

  private constraint(): Constraint {
    return [this.variable(), this.word('a relation such as qeq'), this.variable()];
  }

  private list<T>(name: string, item: () => T): T[] | undefined {
    if (!this.accept(`${name}:`)) return undefined;
    this.take(this.next === '<', `< to open ${name}`);
    const items: T[] = [];
    while (!this.accept('>')) items.push(this.next === ']' ? this.expected(`> to close ${name}`) : item());
    return items;
  }

  read(): Mrs {
    this.take(this.next === '[', '[ to open the MRS');
    this.skipSurface();
    const top = this.accept('LTOP:') || this.accept('TOP:') ? this.variable() : undefined;
    const index = this.accept('INDEX:') ? this.variable() : undefined;
    const rels = this.list('RELS', () => this.predication()) ?? [];
    const hcons = this.list('HCONS', () => this.constraint()) ?? [];
    const icons = this.list('ICONS', () => this.constraint());
    this.take(this.next === ']', 'LTOP:, INDEX:, RELS:, HCONS: and ICONS: in this order, and then ]');
    if (this.next) this.expected('nothing after the MRS');
    const { properties } = this;
    return { ...(top && { top }), ...(index && { index }), rels, hcons, ...(icons && { icons }), properties };
  }
}

/** SimpleMRS (DELPH-IN's MrsRFC). Spans and surface strings are passed over; names come out in capitals. */
export function readMrs(text: string): Mrs {
  return new MrsReader(text).read();
}
