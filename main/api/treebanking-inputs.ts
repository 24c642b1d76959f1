import * as v from 'valibot';
import { OUTCOMES, VERDICTS } from '../../core/choice/ranking/verdicts.ts';
import { decisions } from './choosing-inputs.ts';
import { id, type InputsOf, name } from './schemas.ts';
import type { TreebankingApi } from './treebanking.ts';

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
