import * as v from 'valibot';
import { SETTINGS } from '../../core/language/language.ts';
import { TOKENIZERS } from '../../core/text/tokenizers.ts';
import type { LanguageApi } from './language.ts';
import { id, type InputsOf } from './schemas.ts';

const labels = v.optional(v.array(v.string()));

export const LANGUAGE_INPUTS: InputsOf<LanguageApi> = {
  language: v.object({ item: id }),
  changeLanguage: v.object({
    corpus: id,
    set: v.optional(
      v.object({
        roots: labels,
        punctuation: labels,
        tokenizer: v.optional(v.picklist(TOKENIZERS)),
        heads: v.optional(v.string()),
      }),
    ),
    reset: v.optional(v.array(v.picklist(SETTINGS))),
  }),
};
