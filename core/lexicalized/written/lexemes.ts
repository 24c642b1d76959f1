import { ARROWS, type Lexeme, type LexemePatterns, lexLine, wordOf } from '../../grammar/cfg-lexemes.ts';

const LABEL = String.raw`(?:(?!${ARROWS})[^\s\u200B\u2060()|[\]])+`;
const QUOTED = String.raw`\$'[^'\s]*'|'[^']+'|"[^"]+"|‘[^’]+’|“[^”]+”`;
const HEADED = String.raw`(${LABEL})\s?\(\s*(?:(${QUOTED})|([^\s()]+))\s*\)`;
/** Digits are a subscript only before a symbol, which leaves `CD(2) ->2` a word rule. */
const SUBSCRIPT = String.raw`\s*_?\{?[\d₀-₉]+\}?(?=(?![\d₀-₉}#])${HEADED}|\s+[^\s|[#\\]|\s+\\\S)|_?[₀-₉]+|_\{?\d+\}?`;

const WHOLE_HEADED = new RegExp(`^${HEADED}$`, 'u');
const START = /^(\s*)%\s*(?:start|root)(?=\s+[^\s#])/i;
const PATTERNS: LexemePatterns = [
  ['arrow', new RegExp(String.raw`(?:${ARROWS}|\\rightarrow)(?:${SUBSCRIPT})?`, 'uy')],
  ['category', new RegExp(`(?!#|${QUOTED})${HEADED}`, 'uy')],
];

/** As in a context-free grammar, but `NP(man)` is one category, an arrow takes its subscript, and `%start` a right side. */
export function lexHeadedLine(line: string): Lexeme[] {
  const start = START.exec(line);
  if (!start) return lexLine(line, PATTERNS);
  const to = start[0].length;
  return [
    { kind: 'directive', from: start[1].length, to },
    ...lexLine(' '.repeat(to) + line.slice(to), PATTERNS),
  ];
}

/** For the editor, which draws a head word as a word. */
export function highlightHeadedLine(line: string): Lexeme[] {
  return lexHeadedLine(line).flatMap((lexeme): Lexeme[] => {
    const text = line.slice(lexeme.from, lexeme.to);
    if (lexeme.kind !== 'category' || !WHOLE_HEADED.test(text)) return [lexeme];
    const from = lexeme.from + text.indexOf('(') + 1;
    return [
      { ...lexeme, to: from },
      { kind: 'word', from, to: lexeme.to - 1 },
    ];
  });
}

export interface Headed {
  readonly label: string;
  readonly word: string;
}

/** The two parts of a category as it was typed. */
export function readHeaded(text: string): Headed | undefined {
  const parts: (string | undefined)[] = WHOLE_HEADED.exec(text) ?? [];
  const [, label, quoted, bare] = parts;
  return label === undefined ? undefined : { label, word: bare ?? wordOf(quoted!) };
}

/** The number on an arrow, from 1. */
export function subscriptOf(arrow: string): number | undefined {
  const digits = /\d+/.exec(arrow.normalize('NFKC'));
  return digits ? Number(digits[0]) : undefined;
}
