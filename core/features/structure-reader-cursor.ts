/** A fault between two offsets of the text being read. */
export class Misreading extends Error {
  readonly from: number;
  readonly to: number;
  readonly code: 'syntax' | 'unsupported' | 'probability';

  constructor(message: string, from: number, to: number, code: Misreading['code'] = 'syntax') {
    super(message);
    this.from = from;
    this.to = to;
    this.code = code;
  }
}

const BLANKS = /[\s\u200B]*/y;
const SOMETHING = /[\p{L}\p{N}_]{1,30}|->|[^]/uy;

/** A place in a text. It never rests on a blank. */
export class Cursor {
  readonly text: string;
  at = 0;

  constructor(text: string) {
    this.text = text;
    this.moveTo(0);
  }

  get isAtEnd(): boolean {
    return this.at >= this.text.length;
  }

  moveTo(offset: number): void {
    const code = this.text.charCodeAt(offset);
    this.at = offset;
    if (code > 32 && code < 127) return;
    BLANKS.lastIndex = offset;
    if (BLANKS.test(this.text)) this.at = BLANKS.lastIndex;
  }

  sees(pattern: RegExp): boolean {
    pattern.lastIndex = this.at;
    return pattern.test(this.text);
  }

  /** Moves past a match of a sticky pattern, if there is one here. */
  match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    const match = pattern.exec(this.text);
    if (match) this.moveTo(pattern.lastIndex);
    return match;
  }

  take(symbol: string): boolean {
    if (!this.text.startsWith(symbol, this.at)) return false;
    this.moveTo(this.at + symbol.length);
    return true;
  }

  /** Fails on what was read since `from`. */
  fail(message: string, from: number, code?: Misreading['code']): never {
    throw new Misreading(
      message,
      from,
      Math.max(from + 1, this.text.slice(0, this.at).trimEnd().length),
      code,
    );
  }

  expected(what: string): never {
    const from = Math.min(this.at, this.text.trimEnd().length);
    const found = this.match(SOMETHING);
    this.fail(`expected ${what}, but ${found ? `found ${found[0]}` : 'nothing follows'}`, from);
  }
}

// Released from this module.
export { sticky } from '../text/sticky.ts';
