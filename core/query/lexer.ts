import { matchAt } from '../text/sticky.ts';
import { CHAIN_RELATIONS, patternError, PLAIN_RELATIONS } from './syntax.ts';

export interface Lexeme {
  readonly kind: 'relation' | 'label' | 'number' | 'regex' | 'mark' | 'end';
  readonly text: string;
  readonly offset: number;
}

/** Other spellings of relations. */
export const SYNONYMS: ReadonlyMap<string, { readonly symbol: string; readonly index?: number }> = new Map([
  ['<,', { symbol: '<', index: 1 }],
  ['>,', { symbol: '>', index: 1 }],
  ['<-', { symbol: '<', index: -1 }],
  ['>-', { symbol: '>', index: -1 }],
  ['<`', { symbol: '<', index: -1 }],
  ['>`', { symbol: '>', index: -1 }],
  ['<<`', { symbol: '<<-' }],
  ['>>`', { symbol: '>>-' }],
]);

const LONGEST_FIRST = [...PLAIN_RELATIONS, ...CHAIN_RELATIONS, ...SYNONYMS.keys(), '<...'].sort(
  (a, b) => b.length - a.length,
);

const NUMBER = /-?\d+/y;
const LABEL = /[^\s\d(/|@!#%&)=?[\]><~_.,$:{};][^\s(/@!#%&)=?[\]><~.,$:]*/y;
const LABEL_IN_BRACES = /[^\s\d(/|@!#%&)=?[\]><~_.,$:{};][^\s(/@!#%&)=?[\]><~.,$:};]*/y;
const KEYWORD = /__|_ROOT_/y;

/** Tregex lets a slash after any backslash stand inside, as in `/1\\/2/`. So here, unless the node seems to end. */
function regexAt(text: string, start: number): string {
  for (let at = start + 1; at < text.length && text[at] !== '\n'; at++) {
    if (text[at] === '/') return text.slice(start, at + 1);
    if (text[at] !== '\\') continue;
    at++;
    if (/^\\\/[^\s)\]=#;}]/.test(text.slice(at, at + 3))) at++;
  }
  throw patternError(text, start, 'this regular expression has no closing /');
}

function lexemeAt(text: string, offset: number, inBraces: boolean): Lexeme {
  if (text[offset] === '/') return { kind: 'regex', text: regexAt(text, offset), offset };
  const relation = LONGEST_FIRST.find((symbol) => text.startsWith(symbol, offset));
  if (relation) return { kind: 'relation', text: relation, offset };
  const number = matchAt(NUMBER, text, offset) ?? '';
  const label = matchAt(inBraces ? LABEL_IN_BRACES : LABEL, text, offset) ?? '';
  if (label.length > number.length) return { kind: 'label', text: label, offset };
  if (number) return { kind: 'number', text: number, offset };
  return { kind: 'mark', text: matchAt(KEYWORD, text, offset) ?? text[offset], offset };
}

/** The last lexeme is the end of the text. */
export function lex(text: string): Lexeme[] {
  const lexemes: Lexeme[] = [];
  let braces = 0;
  for (let offset = 0; offset < text.length;) {
    if (/\s/.test(text[offset])) {
      offset++;
      continue;
    }
    const lexeme = lexemeAt(text, offset, braces > 0);
    if (lexeme.text === '{') braces++;
    if (lexeme.text === '}') braces--;
    lexemes.push(lexeme);
    offset += lexeme.text.length;
  }
  return [...lexemes, { kind: 'end', text: '', offset: text.trimEnd().length }];
}
