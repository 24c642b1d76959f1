import { OUTCOMES } from '../../core/choice/ranking/verdicts.ts';
import type { TreebankingTables } from '../api/treebanking.ts';
import type { Definition } from './tables.ts';

export const QUEUE = `results r LEFT JOIN verdicts v ON v.run = r.run AND v.sentence = r.id WHERE r.run = :owner`;

/** Sentences without a parse come last. */
export const MOST_UNCERTAIN_FIRST = `status <> 'parsed', entropy DESC NULLS LAST, log10_count DESC NULLS LAST, r.id`;

export const TREEBANKING_DEFINITIONS: { readonly [T in keyof TreebankingTables]: Definition<T> } = {
  queue: {
    from: QUEUE,
    columns: {
      id: 'r.id',
      text: 'text',
      length: 'length',
      count: { sql: 'count', sortBy: "iif(count = '0', -1, log10_count)" },
      entropy: 'entropy',
      verdict: 'verdict',
      decisions: 'json_array_length(v.decisions)',
      tree: 'tree',
    },
    filters: { verdict: "coalesce(verdict, 'open') = :verdict" },
    searched: 'text',
    order: MOST_UNCERTAIN_FIRST,
  },
  replay: {
    from: `${QUEUE} AND outcome IS NOT NULL`,
    columns: {
      id: 'r.id',
      text: 'text',
      verdict: 'verdict',
      outcome: 'outcome',
      before: { sql: 'remaining', sortBy: 'CAST(remaining AS REAL)' },
      now: { sql: 'now_remaining', sortBy: 'CAST(now_remaining AS REAL)' },
      reason: 'v.reason',
    },
    filters: { outcome: 'outcome = :outcome' },
    searched: "text || ' ' || coalesce(v.reason, '')",
    order: `instr('${OUTCOMES.join()}', outcome), r.id`,
  },
  ranking: {
    from: 'rankings, json_each(weights) WHERE grammar = :owner',
    columns: { feature: 'value ->> 0', weight: 'value ->> 1' },
    filters: {},
    searched: '(value ->> 0)',
    order: 'key',
  },
};
