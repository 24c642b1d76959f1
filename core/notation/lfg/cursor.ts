import type { Diagnostic } from '../../grammar/diagnostic.ts';
import { isMark, type Span, type Token } from './tokens.ts';

/** The deepest that brackets and template calls may nest. It bounds every recursion in this folder. */
const DEEPEST = 60;

export function diagnosticAt(
  { line, from, to }: Span,
  severity: Diagnostic['severity'],
  code: string,
  message: string,
): Diagnostic {
  return { severity, line, column: from + 1, endColumn: to + 1, code, message };
}

/** Ends the reading of one statement. */
export class Fault extends Error {
  readonly diagnostic: Diagnostic;

  constructor(at: Span, message: string, code = 'syntax') {
    super(message);
    this.diagnostic = diagnosticAt(at, 'error', code, message);
  }
}

export function unsupported(at: Span, what: string, advice?: string): Fault {
  return new Fault(at, `${what} not supported${advice ? `; ${advice}` : ''}`, 'unsupported');
}

/** Runs an action, and notes its fault if it has one. */
export function noting(diagnostics: Diagnostic[], action: () => void): void {
  try {
    action();
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    diagnostics.push(error.diagnostic);
  }
}

const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '{': '}', '[': ']' };

/** A place in the tokens of a statement, of which there is at least one. */
export class Cursor {
  readonly tokens: readonly Token[];
  at = 0;
  depth: number;

  constructor(tokens: readonly Token[], depth = 0) {
    this.tokens = tokens;
    this.depth = depth;
  }

  peek(ahead = 0): Token | undefined {
    return this.tokens[this.at + ahead];
  }

  next(): Token {
    return this.tokens[this.at++];
  }

  /** Whether the next token is one of these marks. */
  sees(marks: string, ahead = 0): boolean {
    return isMark(this.peek(ahead), marks);
  }

  take(marks: string): Token | undefined {
    return this.sees(marks) ? this.next() : undefined;
  }

  /** From a token to the last one read, as far as they are on one line. */
  since(first: Token): Span {
    const last = this.tokens[this.at - 1];
    const to = last.line === first.line ? Math.max(last.to, first.to) : first.to;
    return { line: first.line, from: first.from, to };
  }

  expected(what: string): Fault {
    const token = this.peek();
    if (!token) {
      const last = this.tokens[this.tokens.length - 1];
      return new Fault(last, `expected ${what} after ${last.written}`);
    }
    if (this.sees('::') && token.text === '::') return unsupported(token, 'projections such as s:: are');
    if (this.sees('::', 1) && this.peek(1)?.text === '::')
      return unsupported(token, `projections such as ${token.written}:: are`);
    if (this.sees('\\/')) return unsupported(token, `restriction (${token.text}) is`);
    if (this.sees("'‘")) return new Fault(token, 'this quote is not closed');
    return new Fault(token, `expected ${what}, but found ${token.written}`);
  }

  /** Reads an opening bracket, what `inside` reads, and the closing bracket. */
  bracketed<T>(inside: () => T): T {
    const opening = this.next();
    if (++this.depth > DEEPEST)
      throw new Fault(opening, `brackets and templates nest more than ${DEEPEST} deep here`, 'limit');
    const result = inside();
    const closer = CLOSERS[opening.text];
    if (!this.peek() || this.sees('.')) throw new Fault(opening, `this ${opening.text} is not closed`);
    if (!this.take(closer)) throw this.expected(closer);
    this.depth--;
    return result;
  }

  /** The tokens from here to the bracket that closes this one, or just the next token if it opens none. */
  group(): readonly Token[] {
    let [end, open] = [this.at, 0];
    do {
      const token = this.tokens[end++];
      open += isMark(token, '({[') ? 1 : isMark(token, ')}]') ? -1 : 0;
    } while (open > 0 && end < this.tokens.length);
    return this.tokens.slice(this.at, end);
  }
}
