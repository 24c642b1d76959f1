import { lexLine } from '../../core/grammar/cfg-lexemes.ts';
import { highlightHeadedLine } from '../../core/lexicalized/written/lexemes.ts';
import { lexFcfgLine } from '../../core/notation/fcfg/lexemes.ts';
import { lexIfgLine } from '../../core/notation/ifg/lexemes.ts';
import { lexLfgLine } from '../../core/notation/lfg/lexemes.ts';
import { lexPatrLine } from '../../core/notation/patr/lexemes.ts';
import type { Conversion } from '../../main/api/api.ts';
import type { GrammarItem } from '../../main/api/items.ts';
import { lexTdlLine, openAfterTdlLine } from './tdl-lexemes.ts';

export interface Lexeme {
  readonly kind: string;
  readonly from: number;
  readonly to: number;
}

/** What the editor must know of a kind of text. A lexeme of kind `word` is drawn by the class `lexeme-word`. */
export interface Notation {
  readonly lexLine: (line: string) => readonly Lexeme[];
  /** Where a lexeme may span lines: what is open after a line, given what was before it. Empty for nothing. */
  readonly openAfter?: (line: string, open: string) => string;
  /** `lexLine` for a line that begins with something open. */
  readonly lexOpenLine?: (line: string, open: string) => readonly Lexeme[];
  /** Starts a comment that runs to the end of the line. */
  readonly comment: string;
  /** Shown while the text is empty. */
  readonly example: string;
}

export interface GrammarNotation extends Notation {
  readonly conversions: readonly Conversion[];
  /** Whether weights can be estimated for its rules. */
  readonly weighable: boolean;
}

const WITH_FEATURES = { example: 'Rules, in any notation', conversions: [], weighable: false };

/** The kinds of grammar that are written as text. */
export const NOTATIONS: Partial<Record<GrammarItem['grammarKind'], GrammarNotation>> = {
  cfg: {
    lexLine,
    comment: '#',
    example: "S -> NP VP\nNP -> 'birds' | 'fish'\nVP -> 'swim'",
    conversions: ['normalized', 'cnf'],
    weighable: true,
  },
  lpcfg: {
    lexLine: highlightHeadedLine,
    comment: '#',
    example: 'S(swim) ->2 NP(fish) VP(swim)\nNP(fish) -> fish\nVP(swim) -> swim',
    conversions: ['normalized'],
    weighable: true,
  },
  fcfg: { ...WITH_FEATURES, lexLine: lexFcfgLine, comment: '#' },
  patr: { ...WITH_FEATURES, lexLine: lexPatrLine, comment: ';' },
  lfg: { ...WITH_FEATURES, lexLine: lexLfgLine, comment: '#' },
  ifg: { ...WITH_FEATURES, lexLine: lexIfgLine, comment: '#' },
};

const TDL = {
  ...WITH_FEATURES,
  example: '',
  comment: ';',
  lexLine: lexTdlLine,
  lexOpenLine: lexTdlLine,
  openAfter: openAfterTdlLine,
};
const AUXILIARY: GrammarNotation = {
  ...WITH_FEATURES,
  example: '',
  comment: ';',
  lexLine: (line) => (/^\s*;/.test(line) ? [{ kind: 'comment', from: 0, to: line.length }] : []),
};

/** For a file of a typed grammar. */
export function notationOfFile(name: string): GrammarNotation {
  return /\.(tdl|mtr)$/i.test(name) ? TDL : AUXILIARY;
}

export const TEST_SENTENCES: Notation = {
  comment: '#',
  example: 'One sentence a line.\n* marks one that should have no parse.',
  lexLine(line) {
    const from = line.search(/\S/);
    if (line[from] === '#') return [{ kind: 'comment', from, to: line.length }];
    return line[from] === '*' ? [{ kind: 'star', from, to: from + 1 }] : [];
  },
};
