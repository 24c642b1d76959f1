import * as v from 'valibot';
import { DISCRIMINANT_KINDS } from '../../core/choice/discriminant.ts';
import type { ChoosingApi } from './choosing.ts';
import { id, type InputsOf, name, whole } from './schemas.ts';

const words = v.array(v.string());
const ofRun = v.object({ run: id, id });
const sentence = v.union(
  [
    v.object({ tokens: words, tags: v.optional(words) }),
    v.object({ text: v.string(), input: v.picklist(['text', 'tokens', 'tagged']) }),
    ofRun,
  ],
  "must be tokens, a text or a run's sentence",
);
export const decisions = v.array(
  v.object({
    kind: v.picklist(DISCRIMINANT_KINDS),
    name,
    start: whole(0),
    end: whole(1),
    accept: v.boolean(),
  }),
);
const choice = { grammar: id, sentence, decisions };

export const CHOOSING_INPUTS: InputsOf<ChoosingApi> = {
  remaining: v.object(choice),
  discriminants: v.object({ ...choice, most: whole(1, 10_000) }),
  ambiguities: v.object({ ...choice, most: whole(1, 100), heads: v.string() }),
  goldStanding: ofRun,
};
