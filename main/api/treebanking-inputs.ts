import * as v from 'valibot';
import { DISCRIMINANT_KINDS } from '../../core/choice/discriminant.ts';
import { OUTCOMES, VERDICTS } from '../../core/choice/ranking/verdicts.ts';
import { id, type InputsOf, name, whole } from './schemas.ts';
import type { TreebankingApi } from './treebanking.ts';

const decisions = v.array(
  v.object({
    kind: v.picklist(DISCRIMINANT_KINDS),
    name,
    start: whole(0),
    end: whole(1),
    accept: v.boolean(),
  }),
);

export const TREEBANKING_INPUTS: InputsOf<TreebankingApi> = {
  annotation: v.object({ run: id, after: v.optional(id) }),
  annotatedSentence: v.object({ run: id, id }),
  judge: v.object({ run: id, id, verdict: v.picklist(['accept', 'reject', 'clear']), decisions }),
  startAnswering: v.object({ run: id }),
  startReplay: v.object({ run: id, grammar: id }),
  startSavingChoices: v.object({ run: id, name }),
  startRanking: v.object({ grammar: id, from: v.pipe(v.array(id), v.nonEmpty()) }),
  ranking: v.object({ grammar: id }),
  removeRanking: v.object({ grammar: id }),
};

/** What selects each table's rows. */
export const TREEBANKING_SELECTIONS = {
  queue: { run: id, verdict: v.optional(v.picklist([...VERDICTS, 'open'])) },
  replay: { run: id, outcome: v.optional(v.picklist(OUTCOMES)) },
  ranking: { grammar: id },
};
