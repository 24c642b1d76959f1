import { type Conventions, PENN_CONVENTIONS } from '../evaluation/conventions.ts';
import type { Tokenizer } from '../text/tokenizers.ts';
import { HEAD_PRESETS } from '../tree/head-presets.ts';

/** What differs between treebanks and languages. `roots` always has '', the unlabelled root. */
export interface Settings extends Conventions {
  readonly tokenizer: Tokenizer;
  /** The text of the head table. */
  readonly heads: string;
}

export const SETTINGS = ['roots', 'punctuation', 'tokenizer', 'heads'] as const;
export type Setting = (typeof SETTINGS)[number];

/** `workspace` is the table that the user put in place of Collins's for the whole workspace. */
export type HeadSource = 'set' | 'workspace' | 'collins' | 'marked' | 'induced';

/** A corpus's settings, each with how it was chosen, in words. */
export interface Language extends Settings {
  readonly rootsFrom: string;
  readonly punctuationFrom: string;
  readonly tokenizerFrom: string;
  readonly headsFrom: string;
  readonly headSource: HeadSource;
  /** Those that the user chose. */
  readonly set: readonly Setting[];
}

export const PENN_ENGLISH: Language = {
  ...PENN_CONVENTIONS,
  tokenizer: 'penn',
  heads: HEAD_PRESETS.collins,
  rootsFrom: 'the usual labels',
  punctuationFrom: "the Penn Treebank's, as the corpus has its tags",
  tokenizerFrom: "the corpus has the Penn Treebank's tags",
  headsFrom: "Collins's table, as the corpus has the Penn Treebank's tags",
  headSource: 'collins',
  set: [],
};

const BY_USER = 'set for this corpus';

/** The user's choices over the guesses. */
export function withChoices(guessed: Language, chosen: Partial<Settings>): Language {
  const { roots, punctuation, tokenizer, heads } = chosen;
  return {
    ...guessed,
    ...(roots && { roots: [...new Set(['', ...roots])], rootsFrom: BY_USER }),
    ...(punctuation && { punctuation, punctuationFrom: BY_USER }),
    ...(tokenizer && { tokenizer, tokenizerFrom: BY_USER }),
    ...(heads !== undefined && { heads, headsFrom: `a table ${BY_USER}`, headSource: 'set' }),
    set: SETTINGS.filter((setting) => chosen[setting] !== undefined),
  };
}
