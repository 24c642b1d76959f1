import { CATEGORY, FEATURE } from '../../features/structure-spelling.ts';
import type { LexemeKind } from '../../grammar/cfg-lexemes.ts';
import { sticky } from '../../text/sticky.ts';

type Kind = LexemeKind | 'feature' | 'variable' | 'value' | 'keyword';

export interface FcfgLexeme {
  readonly kind: Kind;
  readonly from: number;
  readonly to: number;
}

export const ARROW = /[-–—]{1,3}>|[→⟶]/y;
export const WORD = /'[^'\n]*'|"[^"\n]*"|‘[^’\n]*’|“[^”\n]*”/y;
export const EMPTY = /(?:''|""|[εϵ∅])(?=[\s|]|$)/y;
export const PROBABILITY = /\[\s*[-+]?(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:[eE][-+]?\d+)?\s*\]/y;

/** Tried in order. Punctuation has no kind. */
type Patterns = readonly (readonly [Kind | null, RegExp])[];

const VARIABLE = sticky(String.raw`\?[\p{L}\p{N}_]+|(?:->\s*)?\(\d+\)`);
const CONTINUATION = /\\(?=\s*$)/y;

const BETWEEN_BRACKETS: Patterns = [
  ['comment', /#[^]*/y],
  ['directive', /%\s*\w*/y],
  ['directive', CONTINUATION],
  ['arrow', ARROW],
  ['bar', /\|/y],
  ['empty', EMPTY],
  ['word', WORD],
  ['probability', PROBABILITY],
  ['variable', VARIABLE],
  ['category', sticky(CATEGORY)],
  [null, /\s+|[[/]/y],
  ['error', /['"‘“]\S*|[^]/uy],
];

const IN_BRACKETS: Patterns = [
  ['directive', CONTINUATION],
  ['variable', VARIABLE],
  ['value', /'(?:\\.|[^\\'])*'|"(?:\\.|[^\\"])*"|-\d+/y],
  ['category', sticky(String.raw`${CATEGORY}(?=[[/])|(?<=/)${CATEGORY}`)],
  ['feature', sticky(String.raw`(?<=[[,]\s*|^\s*)(?:[-+]${FEATURE}|${FEATURE}(?=\s*(?:=|->)))`)],
  ['value', sticky(String.raw`[\p{L}\p{N}_*][\p{L}\p{M}\p{N}_*.-]*`)],
  ['error', /['"]\S*/y],
  [null, /\s+|[^]/uy],
];

const IN_TERM: Patterns = [
  ['keyword', /\\|<[-=]>|[-=]>|[-&|^!=]|(?:all|forall|exists?|some|iota|not|and|or|implies|iff)\b/y],
  ['variable', sticky(String.raw`\?[\p{L}\p{N}_]+`)],
  ['value', sticky(String.raw`[\p{L}\p{M}\p{N}_]+`)],
  [null, /\s+|[^]/uy],
];

/** The parts of a line, for highlighting, without spaces and punctuation. Offsets count from 0. */
export function lexFcfgLine(line: string): FcfgLexeme[] {
  const lexemes: FcfgLexeme[] = [];
  // A line that continues a rule may start inside brackets.
  let depth = /^[^[#'"]*\]/.test(line) ? 1 : 0;
  let isInTerm = false;
  for (let from = 0; from < line.length;) {
    const patterns: Patterns = isInTerm ? IN_TERM : depth > 0 ? IN_BRACKETS : BETWEEN_BRACKETS;
    for (const [kind, pattern] of patterns) {
      pattern.lastIndex = from;
      if (!pattern.test(line)) continue;
      const first = line[from];
      if (kind) lexemes.push({ kind, from, to: pattern.lastIndex });
      else if (first === '<' || first === '>') isInTerm = first === '<';
      else if (!isInTerm && (first === '[' || first === ']')) depth += first === '[' ? 1 : -1;
      from = pattern.lastIndex;
      break;
    }
  }
  return lexemes;
}
