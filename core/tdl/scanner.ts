/** A fault in the text, at an offset. */
export class SyntaxFault extends Error {
  readonly at: number;

  constructor(message: string, at: number) {
    super(message);
    this.at = at;
  }
}

const NAME = /[^\s!"#$%&'(),./:;<=>[\]^|]+/y;
const STRING = /"((?:[^"\\]|\\[^])*)"/y;
const SPACE = /\s/;

export function unescape(text: string): string {
  return text.includes('\\') ? text.replace(/\\([^])/gu, '$1') : text;
}

/** A place in a TDL text. White space and comments are skipped before anything is read. */
export class Scanner {
  readonly text: string;
  at = 0;
  private counted = 0;
  private lines = 1;

  constructor(text: string) {
    this.text = text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
  }

  /** Quickest when asked of rising offsets. */
  lineAt(offset: number): number {
    if (offset < this.counted) [this.counted, this.lines] = [0, 1];
    for (; this.counted < offset; this.counted++) if (this.text.charCodeAt(this.counted) === 10) this.lines++;
    return this.lines;
  }

  columnAt(offset: number): number {
    return offset === 0 ? 1 : offset - this.text.lastIndexOf('\n', offset - 1);
  }

  /** The next character that counts, or '' at the end. */
  peek(): string {
    const { text } = this;
    for (;;) {
      const code = text.charCodeAt(this.at);
      if (code <= 32 || (code > 127 && SPACE.test(text[this.at]))) this.at++;
      else if (code === 59) this.at = text.indexOf('\n', this.at) + 1 || text.length;
      else if (code === 35 && text[this.at + 1] === '|') this.upTo('|#', 2, 'comment');
      else return text[this.at] ?? '';
    }
  }

  /** The text between an opening mark, which stands here, and the closing one. */
  upTo(closing: string, opening: number, what: string): string {
    const start = this.at;
    const end = this.text.indexOf(closing, start + opening);
    this.at = end < 0 ? this.text.length : end + closing.length;
    if (end < 0) throw new SyntaxFault(`this ${what} is never closed with ${closing}`, start);
    return this.text.slice(start + opening, end);
  }

  sees(mark: string): boolean {
    return this.peek() === mark[0] && this.text.startsWith(mark, this.at);
  }

  takes(mark: string): boolean {
    if (!this.sees(mark)) return false;
    this.at += mark.length;
    return true;
  }

  /** Reads a sticky pattern. */
  match(pattern: RegExp): RegExpExecArray | null {
    this.peek();
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.text);
    if (found) this.at = pattern.lastIndex;
    return found;
  }

  fault(expected: string): SyntaxFault {
    this.peek();
    const found = /^\S{1,24}/u.exec(this.text.slice(this.at, this.at + 48))?.[0];
    const hint = /^[“”‘’]/.test(found ?? '') ? ' (TDL needs straight quotes)' : '';
    return new SyntaxFault(
      `expected ${expected}, but ${found ? `found "${found}"${hint}` : 'the file ends'}`,
      this.at,
    );
  }

  expect(mark: string, expected = `"${mark}"`): void {
    if (!this.takes(mark)) throw this.fault(expected);
  }

  name(expected: string): string {
    if (/[“”]/.test(this.peek())) throw this.fault(expected);
    const start = (NAME.lastIndex = this.at);
    if (!NAME.test(this.text)) throw this.fault(expected);
    return this.text.slice(start, (this.at = NAME.lastIndex));
  }

  string(): string {
    const found = this.match(STRING);
    if (found) return unescape(found[1]);
    throw this.peek() === '"'
      ? new SyntaxFault('this string is never closed', this.at)
      : this.fault('a string');
  }
}
