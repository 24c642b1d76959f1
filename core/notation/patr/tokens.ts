import { lexLine } from '../../grammar/cfg-lexemes.ts';
import type { Location } from '../../grammar/cfg-statements.ts';
import { endOf, sticky } from '../../text/sticky.ts';

/** A mark stands for all its spellings: `<` is also `⟨`, and `|` is also `/`. */
type Mark = '<' | '>' | '=' | '≠' | '~' | '|' | ':' | '.' | ',' | '(' | ')' | '[' | ']' | '{' | '}';
export type TokenKind =
  | Mark
  | 'name'
  | 'quoted'
  | 'arrow'
  | 'probability'
  | 'tag'
  | 'keyword'
  | 'comment'
  | 'unsupported'
  | 'error';

export interface Token extends Location {
  readonly kind: TokenKind;
  readonly text: string;
}

const ARROW = String.raw`[-–—−]{1,3}>|={1,2}>|::=|[→⟶⇒⟹➔➝➞⭢\uF0E0\uF0AE]`;
const BLANKS = String.raw`\s\u200B\u2060`;
const [OPENERS, CLOSERS] = [String.raw`<⟨\u2329\u3008‹`, String.raw`>⟩\u232A\u3009›`];
const LETTER = String.raw`(?!${ARROW}|!=)[^${BLANKS}${OPENERS}${CLOSERS}=≐≠~¬|∣:;.,#()[\]{}'"‘’“”/]`;

const name = (inner: string): RegExp =>
  sticky(String.raw`${LETTER}(?:${LETTER}|['’]|[${inner}](?=[\p{L}\p{N}]))*`);

const BLANK = sticky(`[${BLANKS}]+`);
/** A slash separates alternatives within brackets, and elsewhere may be part of a name such as `S/NP`. */
const [NAME, NAME_IN_GROUP] = [name('./'), name('.')];
const KEYWORD = /^(?:rule|let|word|parameter|define|constraint|lexicon|end)$/i;
const SUBJECT = sticky(String.raw`\s*(?:${ARROW}|=)`);

/** Tried in order, before names. */
const PATTERNS: readonly (readonly [TokenKind, RegExp])[] = [
  ['comment', sticky('[;#][^]*')],
  ['arrow', sticky(ARROW)],
  ['unsupported', sticky(String.raw`<=|==|!(?=[\p{L}\p{N}])`)],
  ['<', sticky(`[${OPENERS}]`)],
  ['>', sticky(`[${CLOSERS}]`)],
  ['≠', sticky('≠|!=')],
  ['=', sticky('[=≐]')],
  ['~', sticky('[~¬]')],
  ['|', sticky('[|∣/]')],
  ['probability', sticky(String.raw`\[\s*[-+−]?(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:[eE][-+−]?\d+)?\s*\]`)],
  ['tag', sticky(String.raw`[$?][\p{L}\p{N}_]+`)],
  ['quoted', sticky(String.raw`'\p{L}*'\p{Ll}+'|'[^']*'|"[^"]*"|[‘’].*?[’‘'](?!\p{L})|[“”„].*?[”“"]`)],
  ['error', sticky(String.raw`['"‘’“”]\S*`)],
];

function scan(line: string, from: number, grouped: boolean): [TokenKind, number] {
  for (const [kind, pattern] of PATTERNS) {
    const to = endOf(pattern, line, from);
    if (to > 0) return [kind, to];
  }
  if (':.,()[]{}'.includes(line[from])) return [line[from] as Mark, from + 1];
  const to = endOf(grouped ? NAME_IN_GROUP : NAME, line, from);
  return to > 0 ? ['name', to] : ['error', from + 1];
}

/** The tokens of a line. A keyword is one only where a statement can start, and a rule's number is a comment. */
export function tokensOf(text: string, line: number): Token[] {
  const tokens: Token[] = [];
  let at = endOf(BLANK, text, 0);
  const add = (kind: TokenKind, to: number): void => {
    tokens.push({ kind, text: text.slice(at, to), line, column: at + 1, endColumn: to + 1 });
    at = endOf(BLANK, text, to) || to;
  };
  const [opening] = /^[^<;]/.test(text.slice(at)) ? lexLine(text.slice(0, at + 60)) : [];
  if (opening?.kind === 'comment' && text[at] !== '#') add('comment', opening.to);
  const directive = endOf(/%\s*start\b/y, text, at);
  if (directive > 0) add('keyword', directive);
  else if (text[at] === '%') add('comment', text.length);
  for (let depth = 0; at < text.length;) {
    const [kind, to] = scan(text, at, depth > 0);
    if (kind === '{' || kind === '(') depth++;
    if (kind === '}' || kind === ')') depth--;
    const opens = ['.', 'comment'].includes(tokens.at(-1)?.kind ?? '.');
    const isKeyword = opens && KEYWORD.test(text.slice(at, to)) && endOf(SUBJECT, text, to) === 0;
    add(isKeyword ? 'keyword' : kind, to);
  }
  return tokens;
}

/** What a name or a quoted text stands for. */
export function valueOf({ kind, text }: Token): string {
  return (kind === 'quoted' ? text.slice(1, -1) : text).normalize();
}

export const isText = (token?: Token): boolean => token?.kind === 'name' || token?.kind === 'quoted';

export const isEmptyMark = (token: Token): boolean =>
  isText(token) && /^(?:''|""|‘’|“”|[εϵɛ𝜀𝜖λ∅]|[Ee]psilon|EPSILON)$/u.test(token.text);
