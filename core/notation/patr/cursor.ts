import type { Location } from '../../grammar/cfg-statements.ts';
import { type Diagnostic, finding } from '../../grammar/diagnostic.ts';
import type { Token, TokenKind } from './tokens.ts';

/** Ends the reading of one statement. */
export class Fault extends Error {
  readonly diagnostic: Diagnostic;

  constructor(place: Location, code: string, message: string) {
    super(message);
    this.diagnostic = finding('error', place, code, message);
  }
}

/** Runs a step, and turns its fault into a diagnostic. */
export function attempt<T>(diagnostics: Diagnostic[], step: () => T): T | undefined {
  try {
    return step();
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    diagnostics.push(error.diagnostic);
    return undefined;
  }
}

const UNSUPPORTED: Record<string, string> = {
  '<=': 'priority union (<=) is not supported; write an equation with =',
  '==': 'logical constraints (==) are not supported; write an equation with =',
  '!': 'default values (!) are not supported; put the value in a template, and use that where it holds',
};

/** A place in the tokens of one statement. */
export class Cursor {
  private readonly tokens: readonly Token[];
  private at = 0;

  constructor(tokens: readonly Token[]) {
    this.tokens = tokens;
  }

  peek(ahead = 0): Token | undefined {
    return this.tokens[this.at + ahead];
  }

  sees(...kinds: TokenKind[]): boolean {
    return kinds.some((kind) => kind === this.peek()?.kind);
  }

  take(...kinds: TokenKind[]): Token | undefined {
    return this.sees(...kinds) ? this.tokens[this.at++] : undefined;
  }

  get startsLine(): boolean {
    return this.peek()?.line !== this.peek(-1)?.line;
  }

  expect(what: string, ...kinds: TokenKind[]): Token {
    return this.take(...kinds) ?? this.fail(what);
  }

  /** What is missing at the end of a line is reported there, and not on the next. */
  fail(what: string, atLineEnd = this.startsLine): never {
    const [token, last] = [this.peek(), this.peek(-1)];
    if (token?.kind === 'unsupported') throw new Fault(token, 'unsupported', UNSUPPORTED[token.text]);
    if (token?.kind === 'error') throw new Fault(token, 'syntax', `the quote in ${token.text} is not closed`);
    if (last && (atLineEnd || !token)) throw new Fault(last, 'syntax', `expected ${what} after ${last.text}`);
    throw new Fault(token!, 'syntax', `expected ${what}, but found ${token!.text}`);
  }
}

// Released from this module.
export { finding };
