import { lexLine, nameOf, wordOf, type Lexeme } from './cfg-lexemes.ts';
import type { Diagnostic } from './diagnostic.ts';

export interface Location {
  readonly line: number;
  readonly column: number;
  readonly endColumn: number;
}

/** A symbol before the whole grammar is known: a `bare` one may be a category or a word, an `empty` one a category. */
export interface WrittenSymbol extends Location {
  readonly form: 'bare' | 'escaped' | 'quoted' | 'empty';
  readonly name: string;
}

export interface Alternative {
  readonly lhs: string;
  /** The last arrow before it, as typed. */
  readonly arrow?: WrittenSymbol;
  readonly symbols: WrittenSymbol[];
  probability: number | null;
  line: number;
  /** Whether an error was reported in it. */
  broken: boolean;
}

export interface Statements {
  readonly alternatives: Alternative[];
  readonly diagnostics: Diagnostic[];
  /** What follows `#%`. */
  readonly pragmas: Set<string>;
  start?: { readonly name: string; readonly line: number };
}

/** The left side of what follows `%start`, where the lexer splits that line. */
export const START_DIRECTIVE = '%start';

const PATH_EQUATION = /^\s*\{?\s*<[^<>]+>\s*=(?!=?>)/;
const FEATURES =
  'this is feature-grammar notation, which a context-free grammar cannot hold; use plain categories, such as NP_sg';

/** Whether square brackets hold features rather than a mistyped probability. */
function holdsFeatures(line: string, { kind, from, to }: Lexeme): boolean {
  if (kind !== 'error' || line[from] !== '[') return false;
  const text = line.slice(from, to);
  return (
    /[\p{L}*]\s*=|\?\p{L}|[[, ][-+]\p{L}/u.test(text) ||
    (/^\[[\p{L}\]]/u.test(text) && /\S/.test(line[from - 1] ?? ''))
  );
}

function describeError(text: string): string {
  if (text[0] !== '[' && text[0] !== ']') return `the quote in ${text} is not closed`;
  if (text[0] === '[' && !text.endsWith(']')) return 'this [ is not closed; a probability looks like [0.25]';
  return `${text} is not a probability such as [0.25]; a bracket that is a word needs quotes`;
}

/** Reads a grammar line by line. After an error it goes on with the next alternative or line. */
class StatementReader {
  readonly statements: Statements = { alternatives: [], diagnostics: [], pragmas: new Set() };
  private text = '';
  private line = 0;
  private open: Alternative | undefined;
  /** How the last line ended: in a backslash, in an arrow or bar, or in an error that lost its left side. */
  private ending: 'backslash' | 'separator' | 'lost' | 'complete' = 'complete';
  /** A left side whose arrow comes after a backslash. */
  private waiting: WrittenSymbol | undefined;
  private sawFeatures = false;
  private arrow: WrittenSymbol | undefined;
  private readonly lex: (line: string) => Lexeme[];

  constructor(lex: (line: string) => Lexeme[]) {
    this.lex = lex;
  }

  read(text: string, line: number): void {
    this.text = text;
    this.line = line;
    const lexemes = this.lex(text).filter(({ kind }) => kind !== 'comment');
    if (lexemes.length === 0) {
      if (this.ending === 'separator' && text.trim() === '') this.ending = 'complete';
      return;
    }
    const isDirective = lexemes[0].kind === 'directive' && text[lexemes[0].from] !== '\\';
    if (isDirective && lexemes.length === 1) return this.directive(lexemes[0]);
    const features = PATH_EQUATION.test(text) ? lexemes[0] : lexemes.find((one) => holdsFeatures(text, one));
    if (features) {
      if (!this.sawFeatures) this.fail(features, FEATURES, 'features');
      this.sawFeatures = true;
      this.ending = 'lost';
      return;
    }
    const continued = lexemes.at(-1)?.kind === 'directive';
    if (continued) lexemes.pop();
    if (lexemes.length === 0) return;
    if (continued && lexemes.length === 1 && lexemes[0].kind === 'category' && this.ending === 'complete') {
      this.finish();
      this.waiting = this.symbol(lexemes[0]);
      return;
    }
    const first = this.leftSide(lexemes);
    if (first === null) {
      this.ending = 'lost';
      return;
    }
    for (let index = first; index < lexemes.length; index++) this.rightSide(lexemes[index]);
    const { kind } = lexemes[lexemes.length - 1];
    this.ending = continued ? 'backslash' : kind === 'bar' || kind === 'arrow' ? 'separator' : 'complete';
  }

  /** Reports a left side that never got its arrow. */
  finish(): void {
    if (!this.waiting) return;
    const { name, line } = this.waiting;
    const message = `expected an arrow (->) after ${name}`;
    this.statements.diagnostics.push({ severity: 'error', line, code: 'syntax', message });
    this.waiting = undefined;
  }

  private fail({ from, to }: Pick<Lexeme, 'from' | 'to'>, message: string, code = 'syntax'): null {
    const place = { line: this.line, column: from + 1, endColumn: to + 1 };
    this.statements.diagnostics.push({ severity: 'error', ...place, code, message });
    return null;
  }

  private symbol({ kind, from, to }: Lexeme): WrittenSymbol {
    const text = this.text.slice(from, to);
    const form =
      kind === 'word' ? 'quoted' : kind === 'empty' ? 'empty' : text[0] === '\\' ? 'escaped' : 'bare';
    const name = kind === 'word' ? wordOf(text) : nameOf(text);
    return { form, name, line: this.line, column: from + 1, endColumn: to + 1 };
  }

  private begin(lhs: string): void {
    this.open = { lhs, arrow: this.arrow, symbols: [], probability: null, line: this.line, broken: false };
    this.statements.alternatives.push(this.open);
  }

  private directive(lexeme: Lexeme): void {
    const text = this.text.slice(lexeme.from, lexeme.to);
    if (text[0] === '#') {
      this.statements.pragmas.add(text.slice(2).trim());
      return;
    }
    const name = /^%\s*start\s+(<[^<>]+>|\S+)(?:\s+#.*)?$/i.exec(text)?.[1];
    if (name !== undefined) this.statements.start = { name: nameOf(name), line: this.line };
    else if (/^%\s*start\b/i.test(text)) this.fail(lexeme, '%start takes one category, as in %start S');
    else this.fail(lexeme, 'the only directive is %start; a comment begins with #');
  }

  /** Opens the alternative that the line starts, and says where its right side begins. Null after an error. */
  private leftSide(lexemes: readonly Lexeme[]): number | null {
    const [first] = lexemes;
    const arrow = lexemes.findIndex(({ kind }) => kind === 'arrow');
    if (arrow >= 0) this.arrow = this.symbol(lexemes[arrow]);
    if (arrow === 0 && this.waiting) {
      this.begin(this.waiting.name);
      this.waiting = undefined;
      return 1;
    }
    this.finish();
    if (first.kind === 'directive' && this.text[first.from] === '%') {
      this.begin(START_DIRECTIVE);
      return 1;
    }
    if (first.kind === 'bar' || arrow === 0) {
      if (this.ending === 'lost') return null;
      if (!this.open) return this.fail(first, 'a rule needs a category on the left, as in S -> NP VP');
      this.begin(this.open.lhs);
      return 1;
    }
    if (this.ending === 'backslash' || (this.ending === 'separator' && arrow < 0)) return 0;
    const whole = { from: first.from, to: lexemes[(arrow < 0 ? lexemes.length : arrow) - 1].to };
    if (arrow < 0) return this.fail(whole, 'this line has no arrow; a rule looks like S -> NP VP');
    if (arrow > 1) return this.fail(whole, 'a context-free rule has one category before its arrow');
    if (first.kind !== 'category' && first.kind !== 'empty')
      return this.fail(first, 'the left side of a rule must be a category, without quotes');
    this.begin(this.symbol(first).name);
    return 2;
  }

  private rightSide(lexeme: Lexeme): void {
    const { open } = this;
    if (!open) return;
    if (lexeme.kind === 'bar') return this.begin(open.lhs);
    if (open.broken) return;
    const reject = (message: string, code?: string): void => {
      this.fail(lexeme, message, code);
      open.broken = true;
    };
    const text = this.text.slice(lexeme.from, lexeme.to);
    if (lexeme.kind === 'error') return reject(describeError(text));
    if (lexeme.kind === 'arrow') return reject('a second arrow: put each rule on a line of its own');
    if (lexeme.kind !== 'probability') {
      if (open.symbols.length === 0) open.line = this.line;
      open.symbols.push(this.symbol(lexeme));
      return;
    }
    if (open.probability !== null) return reject('a second probability: is a | missing before it?');
    const probability = Number(text.slice(1, -1).replace(',', '.').replaceAll('−', '-'));
    if (probability < 0 || probability > 1) return reject(`${text} is not between 0 and 1`, 'probability');
    open.probability = Math.abs(probability);
  }
}

export function readStatements(text: string, lex: (line: string) => Lexeme[] = lexLine): Statements {
  const reader = new StatementReader(lex);
  // Word ends a line within a paragraph with a vertical tab.
  text.split(/\r\n|[\n\r\v\u2028\u2029]/).forEach((line, index) => reader.read(line, index + 1));
  reader.finish();
  return reader.statements;
}
