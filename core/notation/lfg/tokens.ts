import { sticky } from '../../text/sticky.ts';

/** An `anchor` is what a path starts from: ↑, ↓, `x1` or a local name. An `atom` is starred, as in `*3s`. */
export type TokenKind =
  | 'name'
  | 'atom'
  | 'quoted'
  | 'anchor'
  | 'keyword'
  | 'arrow'
  | 'operator'
  | 'probability'
  | 'mark'
  | 'directive'
  | 'comment';

/** Lines count from 1, and offsets in the line from 0. */
export interface Span {
  readonly line: number;
  readonly from: number;
  readonly to: number;
}

export interface Token extends Span {
  readonly kind: TokenKind;
  /** One spelling for each symbol, without quotes or an atom's star. */
  readonly text: string;
  readonly written: string;
}

const LETTER = String.raw`\p{L}\p{M}\p{N}_`;
const NAME = String.raw`(?:[${LETTER}]|\x60.)(?:[${LETTER}'’′]|\x60.|-(?!-*>)|(?<=\d)\.(?=\d))*`;

const BLANK = sticky(String.raw`[\s\u200B\u2060]*`);
const DIRECTIVE = /^\s*(?:%\s*start\s+\S+\s*(?:#|$)|%(?:start|governable|depth)\b)/;
/** XLE's section headings and the dashes that end a section. */
const HEADING = /^\s*(?:(?:\S+\s+\S+\s+)?(?:CONFIG|RULES|TEMPLATES|LEXICON):?(?:\s*\([\d.]+\))?|-{4,})\s*$/;
/** A semicolon before an annotated daughter only separates it from the one above. */
const COMMENT_LINE = /^\s*(?:;(?!\s*(?:$|[({]?\s*[^\s:]+:\s*[(^!↑↓@]))|%(?!\p{L}\S*\s*=))/u;

/** Tried in order. The third field is the token's text, if it has several spellings. */
const PATTERNS: readonly (readonly [TokenKind, RegExp, string?])[] = [
  ['comment', sticky('(?:#|//|;;)[^]*')],
  ['arrow', sticky(String.raw`[-–—−]{1,3}>|={1,2}>|[→⟶⇒\uF0E0\uF0AE]`)],
  ['probability', sticky(String.raw`\[\s*[-+]?(?:\d+(?:[.,]\d*)?|\.\d+)(?:[eE][-+]?\d+)?\s*\]`)],
  ['operator', sticky(String.raw`=_?[cC](?=\s+[^\s.;|)}\]]|[(*'‘{+↑↓^!-])|=꜀`), '=c'],
  ['operator', sticky(String.raw`~=|≠|=/=|/=|¬=|(?<=\)\s*)!=(?!\s*[(^↑])`), '≠'],
  ['operator', sticky(String.raw`\$c(?=\s)|<<|>>|<=|[⊑⊒∉]`)],
  ['operator', sticky('[$∈∊]'), '∈'],
  ['operator', sticky('[=><]')],
  ['anchor', sticky('[↑^⭡]'), '↑'],
  ['anchor', sticky('[↓!⭣]'), '↓'],
  ['anchor', sticky(String.raw`[xX]\d+(?![${LETTER}'-])|%${NAME}`)],
  ['keyword', sticky(String.raw`(?<![${LETTER}])\*[A-Za-z]+\*`)],
  ['atom', sticky(String.raw`(?<![${LETTER})}'’])\*(?:${NAME}|[+-])`)],
  ['name', sticky(String.raw`(?<=^\s*)['’]\p{L}{1,2}(?=\s)`)],
  ['quoted', sticky(String.raw`['‘’\x60](?:[^'‘’]|(?<=\p{L})['’](?=\p{Ll}))+['’]|["“][^"“”]+["”]`)],
  ['name', sticky(NAME)],
  ['mark', sticky('[~¬]'), '~'],
  ['mark', sticky('[*∗]'), '*'],
  ['mark', sticky('[-−–]'), '-'],
  ['mark', sticky('[|∣∨]'), '|'],
  ['mark', sticky('::|[^]')],
];

function textOf(kind: TokenKind, written: string): string {
  if (kind === 'quoted') return written.slice(1, -1).normalize();
  if (kind === 'keyword') return written.toUpperCase();
  if (kind !== 'name' && kind !== 'atom') return written;
  return written
    .slice(kind === 'atom' ? 1 : 0)
    .replace(/`(.)/gu, '$1')
    .normalize();
}

/** Double quotes hold XLE's comments, but also words and values. Where a comment ends, or -1 if this is none. */
function commentEnd(text: string, from: number, before: readonly Token[]): number {
  if (!'"“'.includes(text[from])) return -1;
  const length = text.slice(from + 1).search(/["”]/);
  if (length < 0) return Infinity;
  const end = from + length + 2;
  const previous = before.at(-1);
  if (previous?.kind === 'operator' || previous?.text === '|') return length === 0 ? end : -1;
  if (length === 0 || /\s/.test(text.slice(from, end))) return end;
  if (text.slice(end).trim() !== '') return -1;
  const inPlainRule = before[1]?.kind === 'arrow' && !before.some(({ text }) => text === ':' || text === '.');
  return inPlainRule ? -1 : end;
}

/** `open` says whether the line starts, or ends, inside a comment in double quotes. */
export function scanLine(text: string, line: number, open = false): { tokens: Token[]; open: boolean } {
  const tokens: Token[] = [];
  let at = 0;
  const skipBlanks = (): void => {
    BLANK.lastIndex = at;
    if (BLANK.test(text)) at = BLANK.lastIndex;
  };
  const push = (kind: TokenKind, end: number, spelling?: string): void => {
    const written = text.slice(at, end).trimEnd();
    const to = at + written.length;
    if (to > at) tokens.push({ kind, text: spelling ?? textOf(kind, written), written, line, from: at, to });
    at = Math.min(end, text.length);
    skipBlanks();
  };
  skipBlanks();
  if (open) {
    const close = text.search(/["”]/);
    open = close < 0;
    push('comment', open ? text.length : close + 1);
  } else if (DIRECTIVE.test(text) || HEADING.test(text)) push('directive', text.length);
  else if (COMMENT_LINE.test(text)) push('comment', text.length);
  while (at < text.length) {
    const end = commentEnd(text, at, tokens);
    open = end === Infinity;
    if (end >= 0) {
      push('comment', end);
      continue;
    }
    for (const [kind, pattern, spelling] of PATTERNS) {
      pattern.lastIndex = at;
      if (!pattern.test(text)) continue;
      push(kind, pattern.lastIndex, spelling);
      break;
    }
  }
  return { tokens, open };
}

export function isMark(token: Token | undefined, marks: string): boolean {
  return token?.kind === 'mark' && marks.includes(token.text);
}

/** Whether nothing stands between two tokens. */
export function touches(left: Span | undefined, right: Span | undefined): boolean {
  return left !== undefined && left.line === right?.line && left.to === right.from;
}
