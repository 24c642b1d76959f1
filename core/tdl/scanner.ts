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
const COMMENT_MARK = /#\||\|#/g;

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
      else if (code === 35 && text[this.at + 1] === '|') this.skipComment();
      else return text[this.at] ?? '';
    }
  }

  private neverClosed(what: string, closing: string): SyntaxFault {
    const start = this.at;
    this.at = this.text.length;
    return new SyntaxFault(`this ${what} is never closed with ${closing}`, start);
  }

  /** Comments nest in ACE and not in the LKB, so one whose marks do not pair up ends at its first `|#`. */
  private skipComment(): void {
    let [depth, firstEnd] = [0, 0];
    for (COMMENT_MARK.lastIndex = this.at; COMMENT_MARK.test(this.text);) {
      const end = COMMENT_MARK.lastIndex;
      if (this.text[end - 1] === '|') depth++;
      else if (--depth === 0) return void (this.at = end);
      else firstEnd ||= end;
    }
    if (firstEnd === 0) throw this.neverClosed('comment', '|#');
    this.at = firstEnd;
  }

  /** The docstring that opens here. */
  docstring(): string {
    const { text } = this;
    const start = this.at + 3;
    for (let end = start; end < text.length; end += text[end] === '\\' ? 2 : 1) {
      if (!text.startsWith('"""', end)) continue;
      this.at = end + 3;
      return unescape(text.slice(start, end));
    }
    throw this.neverClosed('docstring', '"""');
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
