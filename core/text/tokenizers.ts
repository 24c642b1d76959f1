import { tokenizeGenerally } from './general.ts';
import type { Knows } from './spelling.ts';
import { splitTokens, tokenize, visibleText } from './tokenize.ts';
import { tokenizeUnspaced } from './unspaced.ts';

export const TOKENIZERS = ['penn', 'general', 'lexicon', 'spaces'] as const;
export type Tokenizer = (typeof TOKENIZERS)[number];

export const TOKENIZER_MEANINGS: Record<Tokenizer, string> = {
  penn: "English, as in the Penn Treebank: don't is do n't",
  general: 'Punctuation is split off, and words stay whole unless the treebank splits them',
  lexicon: "For scripts without spaces: text is cut into the grammar's words",
  spaces: 'Only at spaces, for text that is already tokenized',
};

/** Splits one sentence for a grammar. Without a tokenizer it is Penn's. */
export function tokenizeAs(tokenizer: Tokenizer | undefined, text: string, knows: Knows): string[] {
  switch (tokenizer ?? 'penn') {
    case 'penn':
      return tokenize(text, knows);
    case 'general':
      return tokenizeGenerally(visibleText(text), knows);
    case 'lexicon':
      return tokenizeUnspaced(visibleText(text), knows);
    case 'spaces':
      return splitTokens(text);
  }
}
