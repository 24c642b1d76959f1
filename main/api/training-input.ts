import * as v from 'valibot';
import { MAX_GRAMMARS, MAX_ROUNDS, MODELS } from '../../core/pcfg/treebank-grammar.ts';
import { TOKENIZERS } from '../../core/text/tokenizers.ts';
import { flag, seed, whole } from './schemas.ts';

export const training = v.object({
  model: v.picklist(MODELS),
  keep: v.object({ functionTags: v.boolean(), indices: v.boolean(), emptyElements: v.boolean() }),
  vertical: whole(1),
  horizontal: whole(0),
  annotations: flag,
  heads: v.optional(v.string()),
  rounds: v.optional(whole(1, MAX_ROUNDS)),
  grammars: v.optional(whole(1, MAX_GRAMMARS)),
  seed: v.optional(seed),
  tokenizer: v.optional(v.picklist(TOKENIZERS)),
});
