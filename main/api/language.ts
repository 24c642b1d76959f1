import type { Language, Setting, Settings } from '../../core/language/language.ts';

export interface ItemLanguage extends Language {
  /** The corpus whose settings these are, while that is in the workspace. */
  readonly corpus: number | null;
}

export interface LanguageChange {
  readonly set?: Partial<Settings>;
  /** These go back to their guesses. */
  readonly reset?: readonly Setting[];
}

export interface LanguageApi {
  /** Of a corpus, or of the corpus behind a run or a grammar. */
  language(input: { item: number }): Promise<ItemLanguage>;
  /** The corpus's runs are scored anew if the roots or the punctuation change. */
  changeLanguage(input: { corpus: number } & LanguageChange): Promise<ItemLanguage>;
}
