import { endOf, sticky } from '../text/sticky.ts';

export type LexemeKind =
  'category' | 'word' | 'arrow' | 'bar' | 'probability' | 'empty' | 'directive' | 'comment' | 'error';

/**
 * A stretch of one line of a grammar. Every unquoted symbol is a `category`: whether it is really a word depends
 * on the other lines. A rule's number is a `comment`, and a backslash that continues the line is a `directive`.
 */
export interface Lexeme {
  readonly kind: LexemeKind;
  readonly from: number;
  readonly to: number;
}

/** Word turns a typed `-->` into U+F0E0 of Wingdings, and U+F0AE is the arrow of the Symbol font. */
export const ARROWS = String.raw`[-–—−]{1,3}>|={1,2}>|::=|[→⟶⇒⟹➔➝➞⭢\uF0E0\uF0AE]`;
const BARS = '|∣│｜';
const BLANKS = String.raw`\s\u200B\u2060`;
const END = `(?=[${BLANKS}${BARS}[]|\\\\\\s*$|$)`;

const BLANK = sticky(`[${BLANKS}]+`);
const ARROW = sticky(ARROWS);
const RULE_NUMBER = sticky(
  String.raw`(?:[([]?[A-Za-z]?\d+[a-z]?[.:)\]]{0,2}|\(?[a-z][.)]|\d+\.\d+[.):]|[•·▪◦*–-])` +
    String.raw`(?=\s+(?!${ARROWS})[^\s${BARS}]+?\s*(?:${ARROWS}))|\(?\d+[.)](?=\p{Lu}\S*?\s*(?:${ARROWS}))`,
);

/** A symbol that needs no second look, which is nearly every one in a large grammar. */
const PLAIN = /(?!Epsilon|EPSILON)[A-Za-df-z]\w*(?= |$)/y;

/** Sticky patterns, tried in order. */
export type LexemePatterns = readonly (readonly [LexemeKind, RegExp])[];

const PATTERNS: LexemePatterns = [
  ['bar', sticky(`[${BARS}]`)],
  ['arrow', ARROW],
  ['comment', sticky('#[^]*')],
  ['directive', sticky(String.raw`\\(?=\s*$)`)],
  ['category', sticky(String.raw`\\\S+`)],
  ['empty', sticky(`(?:''|""|‘’|“”|[εϵɛ𝜀𝜖λΛ∅]|[Ee]psilon|EPSILON)${END}`)],
  // An unquoted clitic, unless a later quote closes it.
  ['category', sticky(String.raw`['’](?:s|d|m|ll|re|ve|em)${END}(?:(?=\s+\|)|(?![^'’]*['’](?!\p{L})))`)],
  // An apostrophe within single quotes, as in 'don't'.
  ['word', sticky(String.raw`'\p{L}*'\p{Ll}+'${END}`)],
  ['word', sticky(`\\$'[^'\\s]*'|'[^']*'|"[^"“”]+[“”]${END}(?![^"]*"${END})|"[^"]*"`)],
  ['word', sticky(`[‘’‚].+?[’‘']${END}|[“”„].+?[”“"]${END}|«.+?»`)],
  ['error', sticky(`['"‘“„][^${BLANKS}]*`)],
  ['probability', sticky(String.raw`\[\s*[-+−]?(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:[eE][-+−]?\d+)?\s*\]`)],
  ['error', sticky(String.raw`\[[^\]]*\]*|\]`)],
  ['category', sticky(String.raw`<\p{L}[\p{L}\p{M}\p{N}_-]*(?: [\p{L}\p{M}\p{N}_-]+)*>(?:(?=[<'"])|${END})`)],
  // NLTK needs no space between a category and a quoted word.
  ['category', sticky(String.raw`\p{Lu}[\p{L}\p{N}_]*(?='[^'\s|]+')|[\p{L}\p{N}_]+(?="[^"\s|]+")`)],
  ['category', sticky(String.raw`(?:(?!${ARROWS}|\\\s*$)[^${BLANKS}${BARS}[\]])+`)],
];

function lexemeAt(line: string, from: number, first: LexemePatterns): Lexeme {
  for (const [kind, pattern] of first) {
    const to = endOf(pattern, line, from);
    if (to > 0) return { kind, from, to };
  }
  const plainEnd = endOf(PLAIN, line, from);
  if (plainEnd > 0) return { kind: 'category', from, to: plainEnd };
  if (line.startsWith('->', from)) return { kind: 'arrow', from, to: from + 2 };
  for (const [kind, pattern] of PATTERNS) {
    const to = endOf(pattern, line, from);
    if (to > 0) return { kind, from, to };
  }
  return { kind: 'error', from, to: from + 1 };
}

/** The parts of a line, without the space between them. Offsets count from 0. `first` extends the notation. */
export function lexLine(line: string, first: LexemePatterns = []): Lexeme[] {
  const lexemes: Lexeme[] = [];
  let at = endOf(BLANK, line, 0);
  if (line[at] === '%' || line.startsWith('#%', at))
    return [{ kind: 'directive', from: at, to: line.trimEnd().length }];
  const numberEnd = endOf(RULE_NUMBER, line, at);
  if (numberEnd > 0) {
    lexemes.push({ kind: 'comment', from: at, to: numberEnd });
    at = endOf(BLANK, line, numberEnd) || numberEnd;
  }
  while (at < line.length) {
    const lexeme = lexemeAt(line, at, first);
    lexemes.push(lexeme);
    at = endOf(BLANK, line, lexeme.to) || lexeme.to;
  }
  return lexemes;
}

function unescape(text: string): string {
  return text.replace(/\\u\{([\da-f]{1,4})\}/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
}

/** The name that the text of a `category` lexeme stands for. */
export function nameOf(text: string): string {
  if (text[0] === '\\') return unescape(text.slice(1));
  return (text[0] === '<' ? text.replaceAll(' ', '-') : text).normalize();
}

/** The word that the text of a `word` lexeme stands for. */
export function wordOf(text: string): string {
  if (text[0] === '$') return unescape(text.slice(2, -1));
  return (text[0] === '«' ? text.slice(1, -1).trim() : text.slice(1, -1)).normalize();
}
