import { atomAt, BACKSLASH, CLOSE, endOfAtom, isSpace, OPEN } from '../tree/brackets.ts';
import { ROOT_LABELS } from '../tree/tree.ts';

export const WORD = 0;

const LINE_FEED = 0x0a;
const CARRIAGE_RETURN = 0x0d;
const BYTE_ORDER_MARK = 0xfeff;

/** The fields of a lexeme, at `lexeme * FIELDS + field`. */
const KIND = 0;
const START = 1;
const END = 2;
const LINE = 3;
const INDENT = 4;
const PARTNER = 5;
const FIELDS = 6;

/** A bracketed text as numbered lexemes: an opening bracket with its label, a word, or a closing bracket. */
export class Lexemes {
  count = 0;
  private fields: Int32Array;
  private readonly hasBackslash: boolean;
  private readonly text: string;

  constructor(text: string) {
    this.text = text;
    this.hasBackslash = text.includes('\\');
    this.fields = new Int32Array(((text.length >> 2) + 16) * FIELDS);
    this.scan();
    if (text.includes('\\)')) this.settleBackslashes();
    this.pairBrackets();
  }

  /** `OPEN`, `CLOSE` or `WORD`. */
  kind(lexeme: number): number {
    return this.fields[lexeme * FIELDS + KIND];
  }

  /** The word, or the opening bracket's label. */
  atom(lexeme: number): string {
    const start = this.fields[lexeme * FIELDS + START];
    const end = this.fields[lexeme * FIELDS + END];
    return this.hasBackslash ? atomAt(this.text, start, end) : this.text.slice(start, end);
  }

  atomLength(lexeme: number): number {
    return this.fields[lexeme * FIELDS + END] - this.fields[lexeme * FIELDS + START];
  }

  /** Where its word or label starts in the text. */
  offset(lexeme: number): number {
    return this.fields[lexeme * FIELDS + START];
  }

  line(lexeme: number): number {
    return this.fields[lexeme * FIELDS + LINE];
  }

  /** The white space before a lexeme that starts its line; Infinity for any other. */
  indent(lexeme: number): number {
    const indent = this.fields[lexeme * FIELDS + INDENT];
    return indent < 0 ? Infinity : indent;
  }

  /** The bracket that closes this one, or 0 when none does. */
  partner(lexeme: number): number {
    return this.fields[lexeme * FIELDS + PARTNER];
  }

  private add(kind: number, start: number, end: number, line: number, indent: number): void {
    const at = this.count++ * FIELDS;
    if (at === this.fields.length) {
      const grown = new Int32Array(at * 2);
      grown.set(this.fields);
      this.fields = grown;
    }
    const { fields } = this;
    fields[at + KIND] = kind;
    fields[at + START] = start;
    fields[at + END] = end;
    fields[at + LINE] = line;
    fields[at + INDENT] = indent;
  }

  private scan(): void {
    const { text } = this;
    let line = 1;
    let indent = 0;
    let awaitsLabel = false;
    for (let at = 0; at < text.length;) {
      const code = text.charCodeAt(at);
      if (isSpace(code)) {
        at++;
        if (code === LINE_FEED || (code === CARRIAGE_RETURN && text.charCodeAt(at) !== LINE_FEED)) {
          line++;
          indent = 0;
        } else if (indent >= 0) {
          indent++;
        }
      } else if (code === BYTE_ORDER_MARK && indent === 0) {
        // Files that were joined end to end have one at each seam.
        at++;
      } else {
        const isBracket = code === OPEN || code === CLOSE;
        const end = isBracket ? at + 1 : endOfAtom(text, at);
        if (isBracket) {
          this.add(code, end, end, line, indent);
        } else if (awaitsLabel) {
          this.fields[(this.count - 1) * FIELDS + START] = at;
          this.fields[(this.count - 1) * FIELDS + END] = end;
        } else {
          this.add(WORD, at, end, line, indent);
          // Room for the bracket, should `\)` turn out to be a backslash that ends its phrase.
          if (this.endsInEscapedBracket(this.count - 1)) this.add(-CLOSE, end, end, line, -1);
        }
        awaitsLabel = code === OPEN;
        indent = -1;
        at = end;
      }
    }
  }

  private endsInEscapedBracket(word: number): boolean {
    const end = this.fields[word * FIELDS + END];
    return this.text.charCodeAt(end - 1) === CLOSE && this.text.charCodeAt(end - 2) === BACKSLASH;
  }

  /**
   * `(SYM :\))` holds `:)`, but `(SYM \)` holds a backslash. Each such bracket is taken as escaped,
   * unless its tree would then stay open by no more brackets than there are doubtful ones.
   */
  private settleBackslashes(): void {
    let doubtful: number[] = [];
    let depth = 0;
    let root = 0;
    let wrapped = false;
    const endTree = (): void => {
      if (depth <= doubtful.length) this.closeAtBackslashes(doubtful, depth);
      doubtful = [];
      depth = 0;
    };
    for (let lexeme = 0; lexeme < this.count; lexeme++) {
      const kind = this.kind(lexeme);
      if (kind === -CLOSE) doubtful.push(lexeme);
      if (kind === CLOSE && depth > 0 && --depth === 0) endTree();
      if (kind !== OPEN) continue;
      if (depth > 0) {
        const label = this.atom(lexeme);
        const atMargin = this.indent(lexeme) === 0;
        const likeRoot = label === this.atom(root) && (atMargin || ROOT_LABELS.has(label));
        if (likeRoot || (atMargin && !wrapped && depth <= doubtful.length)) endTree();
        else wrapped ||= atMargin;
      }
      if (depth++ === 0) [root, wrapped] = [lexeme, false];
    }
    endTree();
    let kept = 0;
    for (let lexeme = 0; lexeme < this.count; lexeme++) {
      if (this.kind(lexeme) !== -CLOSE)
        this.fields.copyWithin(kept++ * FIELDS, lexeme * FIELDS, (lexeme + 1) * FIELDS);
    }
    this.count = kept;
  }

  /** Makes real brackets of the likeliest: those that no other bracket follows, then those after a lone backslash. */
  private closeAtBackslashes(doubtful: number[], needed: number): void {
    const likelihood = (lexeme: number): number =>
      (lexeme + 1 < this.count && this.kind(lexeme + 1) === CLOSE ? 0 : 2) +
      (this.atom(lexeme - 1) === ')' ? 1 : 0);
    for (const lexeme of doubtful.sort((a, b) => likelihood(b) - likelihood(a)).slice(0, needed)) {
      this.fields[lexeme * FIELDS + KIND] = CLOSE;
      this.fields[(lexeme - 1) * FIELDS + END]--;
    }
  }

  /** A bracket's partner depends only on what follows it, so the pairs hold wherever reading resumes after a fault. */
  private pairBrackets(): void {
    const open: number[] = [];
    for (let lexeme = 0; lexeme < this.count; lexeme++) {
      const kind = this.kind(lexeme);
      if (kind === OPEN) open.push(lexeme);
      const opener = kind === CLOSE ? open.pop() : undefined;
      if (opener !== undefined) this.fields[opener * FIELDS + PARTNER] = lexeme;
    }
  }
}
